//! LibreOffice's format. `calamine` is not used for it, since it drops merged cells, which would
//! turn a week of leave into a day, and gives every empty cell room.

use roxmltree::{Document, Node, ParsingOptions};

use super::table::{Builder, Table};
use super::values::{duration_text, iso_text, number_text};
use super::{damaged, not_a_workbook, too_large};
use crate::io::error::Problem;
use crate::io::import::Spot;
use crate::io::import::text::{NO_VALUE, is_error};

const NODES: u32 = 6_000_000;
/// More rows than any sheet has.
const LONGEST_REPEAT: usize = 1 << 24;

pub fn tables(content: &str) -> Result<Vec<Table>, Problem> {
    let options = ParsingOptions { nodes_limit: NODES, ..ParsingOptions::default() };
    let document = Document::parse_with_options(content, options).map_err(|error| match error {
        roxmltree::Error::NodesLimitReached => too_large(format_args!("{NODES} elements")),
        _ => damaged(),
    })?;
    let root = document.root();
    let hidden: Vec<&str> = (named(root, "table-properties"))
        .filter(|&style| attribute(style, "display") == Some("false"))
        .filter_map(|style| attribute(style.parent()?, "name"))
        .collect();
    let body = named(root, "spreadsheet").next().ok_or_else(not_a_workbook)?;
    let mut builder = Builder::default();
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
    builder: &mut Builder,
    line: Node,
    rows: std::ops::Range<usize>,
) -> Result<(), Problem> {
    let mut first = 0;
    for cell in line.children().filter(Node::is_element) {
        let (columns, text) = (first..first + count(cell, "number-columns-repeated"), text(cell));
        first = columns.end;
        // Empty cells are repeated to the edge of the sheet. A single one may be merged.
        if text.is_empty() && (rows.len() > 1 || columns.len() > 1) {
            continue;
        }
        let (down, across) =
            (count(cell, "number-rows-spanned") - 1, count(cell, "number-columns-spanned") - 1);
        for row in rows.clone() {
            for column in columns.clone() {
                builder.put(Spot { row, column }, &text)?;
                let last = Spot { row: row + down, column: column + across };
                builder.merge(Spot { row, column }, last)?;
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
    // An earlier one is a day's number in a cell that is formatted as a date.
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
