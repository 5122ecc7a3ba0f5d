//! Web pages that are saved as workbooks.

use super::*;

fn parse(page: &str) -> Result<Book, String> {
    let path = Path::new("a.xls");
    Book::parse(path, page.as_bytes(), None).map_err(|problem| problem.in_file(path).to_string())
}

/// What each row shows, with bars between its cells.
#[track_caller]
fn shown(page: &str) -> Vec<String> {
    let table = &parse(page).unwrap().tables[0];
    let line = |row: usize| {
        let cell = |column: usize| table.text(table.origin(CellRef { row, column }));
        (0..table.width()).map(cell).collect::<Vec<&str>>().join("|")
    };
    (0..table.height()).map(line).collect()
}

#[test]
fn entities_are_decoded_once() {
    let cells = "<td>Zo&euml; &Scaron;imi&cacute;<td>&#x5C71;&#30000;<td>&amp;lt;<td>E&nbsp;&amp L<td>A&E &x; 1 < 2";
    assert_eq!(shown(&format!("<table>{cells}")), ["Zoë Šimić|山田|&lt;|E & L|A&E &x; 1 < 2"]);
}

#[test]
fn comments_scripts_styles_and_titles_are_not_read() {
    for hidden in [
        "<!-- <td>X --> <!-->",
        "<!--[if gte mso 9]><xml><o:Author>Jo > Al</o:Author></xml><![endif]-->",
        "<![if !supportMisalignedColumns]><![endif]>",
        "<script>if (a<b) write('<td>X</td><!--');</script>",
        "<SCRIPT>'</td>X'</SCRIPT >",
        "<style>td > b::after { content: '<td>X' }</style>",
        "<title>May <b>2020</b></title>",
        "<title/><script src='a.js'/>",
    ] {
        let page = format!("<?xml version='1.0'?><!DOCTYPE html>{hidden}<table><td>E{hidden}<td>L");
        assert_eq!(shown(&page), ["E|L"], "{hidden}");
    }
}

#[test]
fn an_attribute_may_hold_anything() {
    let page = r#"<table><td title="a > b <td>">E<td title='colspan=3' data-colspan=3>L<td>N"#;
    assert_eq!(shown(page), ["E|L|N"]);
}

#[test]
fn end_tags_may_be_missing_and_tags_in_capitals() {
    let closed = "<table><tr><th>A</th><td>B</td></tr><tr><td></td><td>C</td></tr></table>";
    for page in [closed, "<TABLE><TR><TH>A<TD>B<TR><TD><TD>C", "<table><td>A<td>B<tr><td/><td>C<td"]
    {
        assert_eq!(shown(page), ["A|B", "|C"], "{page}");
    }
}

#[test]
fn cells_span_columns_and_rows() {
    let page = "<table><tr><td ROWSPAN = ' 2' colspan=2px colspan=3>A<td>B<td rowspan=3>C\
                <tr><td colspan=0>D<tr><td colspan=x>E<td colspan=\"2\">F<td>G";
    assert_eq!(shown(page), ["A|A|B|C|", "A|A|D|C|", "E|F|F|C|G"]);
}

#[test]
fn only_a_tag_breaks_a_line_and_text_between_tables_has_rows_of_its_own() {
    let page = "<html><h1>March</h1><p>Ward\n7</p><table><td>Ann\nLee<br>Band 5</table><p>End";
    assert_eq!(shown(page), ["March", "Ward 7", "Ann Lee Band 5", "End"]);
    let book = parse(page).unwrap();
    let content = book.tables[0].content(CellRef { row: 2, column: 0 }).unwrap();
    assert_eq!(content.lines, ["Ann Lee", "Band 5"]);
}

#[test]
fn spans_and_cells_are_limited() {
    let book = parse("<table><td colspan=999999999>A<td>B").unwrap();
    assert_eq!(book.tables[0].text(CellRef { row: 0, column: 1_000 }), "B");
    let huge = format!("<table>{}", "<td rowspan=999 colspan=999>A".repeat(7));
    assert_says(&[parse(&huge).unwrap_err()], "over 1000000 cells");
}

#[test]
fn a_page_without_cells_is_refused() {
    assert_says(&[parse("<html><p>Ann<!-- <td>E -->").unwrap_err()], "another kind of file");
}
