//! LibreOffice's format. `calamine` is not used for it: it drops merged cells, which would turn a
//! week of leave into a day, and it allocates memory for every empty cell.

use roxmltree::{Document, Node, ParsingOptions};

use super::refusals::{damaged, not_a_workbook};
use super::values::{duration_text, iso_text, number_text};
use super::worksheet::{BookBuilder, Worksheet};
use crate::io::error::FileProblem;
use crate::io::import::CellRef;
use crate::io::import::content::{NO_VALUE, is_error};
use crate::text::text;

const NODES: u32 = 6_000_000;
/// More rows than any sheet has.
const LONGEST_REPEAT: usize = 1 << 24;

pub fn tables(content: &str) -> Result<Vec<Worksheet>, FileProblem> {
    let options = ParsingOptions { nodes_limit: NODES, ..ParsingOptions::default() };
    let document = Document::parse_with_options(content, options).map_err(|error| match error {
        roxmltree::Error::NodesLimitReached => {
            FileProblem::new(text!("book-too-many-elements", most = NODES))
        }
        _ => damaged(),
    })?;
    let root = document.root();
    let hidden: Vec<&str> = (named(root, "table-properties"))
        .filter(|&style| attribute(style, "display") == Some("false"))
        .filter_map(|style| attribute(style.parent()?, "name"))
        .collect();
    let body = named(root, "spreadsheet").next().ok_or_else(not_a_workbook)?;
    let mut builder = BookBuilder::default();
    for table in body.children().filter(|node| node.tag_name().name() == "table") {
        let mut row = 0;
        for line in named(table, "table-row") {
            let rows = count(line, "number-rows-repeated");
            fill_rows(&mut builder, line, row..row + rows)?;
            row += rows;
        }
        let is_hidden = attribute(table, "style-name").is_some_and(|style| hidden.contains(&style));
        builder.end_table(attribute(table, "name").unwrap_or_default(), is_hidden)?;
    }
    Ok(builder.tables)
}

fn fill_rows(
    builder: &mut BookBuilder,
    line: Node,
    rows: std::ops::Range<usize>,
) -> Result<(), FileProblem> {
    let mut first = 0;
    for cell in line.children().filter(Node::is_element) {
        let columns = first..first + count(cell, "number-columns-repeated");
        let text = text(cell);
        first = columns.end;
        // Repeated empty cells pad the sheet to its edge, and are skipped. A single empty cell is
        // kept, since it may be merged.
        if text.is_empty() && (rows.len() > 1 || columns.len() > 1) {
            continue;
        }
        let (down, across) =
            (count(cell, "number-rows-spanned") - 1, count(cell, "number-columns-spanned") - 1);
        for row in rows.clone() {
            for column in columns.clone() {
                builder.put(CellRef { row, column }, &text)?;
                let last = CellRef { row: row + down, column: column + across };
                builder.merge(CellRef { row, column }, last)?;
            }
        }
    }
    Ok(())
}

fn text(cell: Node) -> String {
    let paragraphs = cell.children().filter(|node| node.tag_name().name() == "p");
    let lines: Vec<String> = paragraphs.map(paragraph).collect();
    let has = |name: &str| attribute(cell, name).is_some();
    if lines.is_empty() && has("formula") && !has("value-type") {
        return NO_VALUE.to_owned();
    }
    let shown = lines.join("\n");
    // A date before 1901 is a day of the month in a cell that is formatted as a date.
    let date = || attribute(cell, "date-value").filter(|&date| date >= "1901").and_then(iso_text);
    let time = || attribute(cell, "time-value")?.parse().ok().map(duration_text);
    let number = || attribute(cell, "value")?.parse().ok().map(number_text);
    // An error is saved with the value 0.
    let is_sound = !shown.starts_with('#') && !is_error(&shown);
    let value = date().or_else(time).or_else(number).filter(|_| is_sound);
    value.unwrap_or(shown)
}

fn paragraph(paragraph: Node) -> String {
    let pieces = paragraph.descendants().map(|node| match node.tag_name().name() {
        "s" | "tab" => " ",
        "line-break" => "\n",
        _ => node.text().filter(|_| node.is_text()).unwrap_or_default(),
    });
    pieces.collect()
}

fn named<'a>(node: Node<'a, 'a>, name: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.descendants().filter(move |node| node.tag_name().name() == name)
}

fn attribute<'a>(node: Node<'a, '_>, name: &str) -> Option<&'a str> {
    node.attributes().find(|attribute| attribute.name() == name).map(|found| found.value())
}

fn count(node: Node, name: &str) -> usize {
    attribute(node, name).and_then(|count| count.parse().ok()).unwrap_or(1).clamp(1, LONGEST_REPEAT)
}
