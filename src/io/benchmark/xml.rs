//! An XML reader that records which nodes have been read, and then refuses any that has not. So a
//! rule that a format's reader does not know is an error, and is never skipped silently.

use std::cell::RefCell;
use std::collections::HashSet;

use jiff::civil::Date;
use roxmltree::{Document, Node, ParsingOptions};

use super::builder::Offset;
use super::{keywords, value};
use crate::io::error::{FileProblem, Location, quoted};
use crate::text::{Text, text};
use crate::ward::Period;

const SCHEMA_HINTS: &str = "http://www.w3.org/2001/XMLSchema-instance";
/// The most elements and texts in a file. A roster of 150 nurses for a year has under a fifth as
/// many.
const NODES: u32 = 3_000_000;

/// Where each element, attribute and text that has been read begins.
type Seen = RefCell<HashSet<Offset>>;

#[derive(Clone, Copy)]
pub struct Element<'a> {
    node: Node<'a, 'a>,
    seen: &'a Seen,
}

/// Hands the root to `reader`, then refuses the first thing that it did not look at.
pub fn read<T>(
    text: &str,
    reader: impl FnOnce(Element<'_>) -> Result<T, FileProblem>,
) -> Result<T, FileProblem> {
    let options = ParsingOptions { nodes_limit: NODES, ..ParsingOptions::default() };
    let document =
        Document::parse_with_options(text, options).map_err(|error| malformed(text, &error))?;
    let seen = Seen::default();
    let root = Element { node: document.root_element(), seen: &seen }.mark();
    let result = reader(root)?;
    let mut nodes = root.node.descendants();
    nodes.try_for_each(|node| Element { node, seen: &seen }.refuse_unread()).map(|()| result)
}

fn malformed(text: &str, error: &roxmltree::Error) -> FileProblem {
    use roxmltree::Error::{
        DtdDetected, InvalidChar, InvalidChar2, UnclosedRootNode, UnexpectedEndOfStream,
    };
    let (line, column) = (error.pos().row as usize, error.pos().col as usize);
    match error {
        _ if !text.trim_start().starts_with('<') => FileProblem::new(text!("xml-not-xml")),
        roxmltree::Error::NodesLimitReached => {
            FileProblem::new(text!("xml-too-large", most = NODES))
        }
        DtdDetected => FileProblem::new(text!("xml-doctype")),
        _ if matches!(error, UnclosedRootNode | UnexpectedEndOfStream)
            || !text.trim_end().ends_with('>') && line >= text.trim_end().lines().count() =>
        {
            Location::line_after(text.trim_end()).problem(text!("xml-cut-off"))
        }
        _ => {
            let message = match error {
                // The parser's message would show one byte of a no-break space, say, as a letter.
                InvalidChar(_, 128.., _) | InvalidChar2(_, 128.., _) => {
                    text!("xml-special-character")
                }
                _ => {
                    let position = [" at ", &error.pos().to_string()].concat();
                    text!("xml-broken", reason = error.to_string().replace(&position, ""))
                }
            };
            Location::Column { line, column }.problem(message)
        }
    }
}

impl<'a> Element<'a> {
    pub fn name(self) -> &'a str {
        self.node.tag_name().name()
    }

    pub fn offset(self) -> Offset {
        self.node.range().start
    }

    pub fn problem(self, message: impl Into<Text>) -> FileProblem {
        self.location(self.offset()).problem(message.into())
    }

    /// The children with any of these names, in the file's order.
    pub fn any(self, names: &[&str]) -> impl Iterator<Item = Self> {
        self.elements().filter(|child| names.contains(&child.name())).map(Self::mark)
    }

    pub fn all(self, name: &str) -> impl Iterator<Item = Self> {
        self.elements().filter(move |child| child.name() == name).map(Self::mark)
    }

    /// The `item`s of a list that may be absent.
    pub fn list(self, list: &str, item: &str) -> impl Iterator<Item = Self> {
        self.all(list).flat_map(move |list| list.all(item))
    }

    /// The child with one of these names, which exclude each other.
    pub fn choice(self, names: &[&str]) -> Result<Option<Self>, FileProblem> {
        let mut found = self.any(names);
        let first = found.next();
        found.next().map_or(Ok(first), |second| {
            Err(second.problem(text!(
                "xml-only-one",
                element = self.name(),
                tags = Text::or(tags(names))
            )))
        })
    }

    pub fn one_of(self, names: &[&str]) -> Result<Self, FileProblem> {
        self.choice(names)?.ok_or_else(|| self.lacks(names))
    }

    pub fn lacks(self, names: &[&str]) -> FileProblem {
        let mut held: Vec<&str> = self.elements().map(Self::name).take(8).collect();
        held.dedup();
        let element = self.name();
        let needed = Text::or(tags(names));
        self.problem(if held.is_empty() {
            text!("xml-empty-element", element, needed)
        } else {
            text!("xml-child-missing", element, needed, tags = Text::and(tags(&held)))
        })
    }

    /// Reads the element's text, without the spaces around it.
    pub fn value<T>(self, parse: impl FnOnce(&str) -> Result<T, Text>) -> Result<T, FileProblem> {
        self.elements().try_for_each(Self::refuse_unread)?;
        let texts = self.children().filter(|child| child.node.is_text()).map(Self::mark);
        let text: String = texts.filter_map(|text| text.node.text()).collect();
        parse(text.trim())
            .map_err(|error| self.problem(text!("xml-in-element", element = self.name(), error)))
    }

    pub fn required<T>(
        self,
        name: &str,
        parse: impl FnOnce(&str) -> Result<T, Text>,
    ) -> Result<T, FileProblem> {
        self.one_of(&[name])?.value(parse)
    }

    pub fn optional<T>(
        self,
        name: &str,
        parse: impl FnOnce(&str) -> Result<T, Text>,
    ) -> Result<Option<T>, FileProblem> {
        self.choice(&[name])?.map(|child| child.value(parse)).transpose()
    }

    pub fn attribute<T>(
        self,
        name: &str,
        parse: impl FnOnce(&str) -> Result<T, Text>,
    ) -> Result<Option<T>, FileProblem> {
        let mut attributes = self.node.attributes().filter(|found| found.namespace().is_none());
        let Some(found) = attributes.find(|found| found.name() == name) else { return Ok(None) };
        self.seen.borrow_mut().insert(found.range().start);
        let parsed = parse(found.value().trim());
        parsed
            .map(Some)
            .map_err(|error| self.problem(text!("xml-in-attribute", attribute = name, error)))
    }

    pub fn required_attribute<T>(
        self,
        name: &str,
        parse: impl FnOnce(&str) -> Result<T, Text>,
    ) -> Result<T, FileProblem> {
        self.attribute(name, parse)?.ok_or_else(|| {
            self.problem(text!("xml-attribute-missing", element = self.name(), attribute = name))
        })
    }

    /// The day of the period that a child `Date` or `Day` gives.
    pub fn day(self, period: Period) -> Result<Date, FileProblem> {
        let day = self.one_of(&[keywords::DATE, keywords::DAY])?;
        value::inside(period, day.date(period)?).map_err(|error| day.problem(error))
    }

    /// Reads a date if the name ends in `Date`, and otherwise a day's number.
    pub fn date(self, period: Period) -> Result<Date, FileProblem> {
        let is_date = self.name().ends_with(keywords::DATE);
        self.value(|text| if is_date { value::date(text) } else { value::numbered(period, text) })
    }

    /// Accepts the element with all that it holds, unread.
    pub fn pass_over(self) {
        for node in self.node.descendants() {
            let starts = node.attributes().map(|attribute| attribute.range().start);
            self.seen.borrow_mut().extend(starts.chain([node.range().start]));
        }
    }

    fn children(self) -> impl Iterator<Item = Self> {
        self.node.children().map(move |node| Self { node, ..self })
    }

    fn elements(self) -> impl Iterator<Item = Self> {
        self.children().filter(|child| child.node.is_element())
    }

    fn mark(self) -> Self {
        self.seen.borrow_mut().insert(self.offset());
        self
    }

    fn location(self, offset: Offset) -> Location {
        Location::line_after(&self.node.document().input_text()[..offset])
    }

    fn refuse_unread(self) -> Result<(), FileProblem> {
        let is_unread = |offset: Offset| !self.seen.borrow().contains(&offset);
        if is_unread(self.offset()) {
            let element = self.node.parent().map_or("", |parent| parent.tag_name().name());
            let text = self.node.text().unwrap_or_default().trim();
            if self.node.is_element() {
                return Err(self.problem(text!(
                    "xml-unknown-element",
                    name = self.name(),
                    element
                )));
            } else if self.node.is_text() && !text.is_empty() {
                return Err(self.problem(text!("xml-unknown-text", text = quoted(text), element)));
            }
        }
        let mut attributes = self.node.attributes().filter(|a| a.namespace() != Some(SCHEMA_HINTS));
        attributes.find(|attribute| is_unread(attribute.range().start)).map_or(Ok(()), |unread| {
            let message =
                text!("xml-unknown-attribute", name = unread.name(), element = self.name());
            Err(self.location(unread.range().start).problem(message))
        })
    }
}

/// For values that may be any text.
pub fn any_text(text: &str) -> Result<String, Text> {
    Ok(text.to_owned())
}

fn tags(names: &[&str]) -> impl Iterator<Item = String> {
    names.iter().map(|name| format!("<{name}>"))
}
