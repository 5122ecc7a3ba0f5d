//! XML that remembers what has been read, so that whatever is left over can be refused by name.
//! A reader thus cannot skip a rule by not knowing of it.

use std::cell::RefCell;
use std::collections::HashSet;

use jiff::civil::Date;
use roxmltree::{Document, Node, ParsingOptions};

use super::draft::Offset;
use super::value;
use crate::io::error::{Place, Problem, quoted};
use crate::ward::Period;
use crate::ward::words::listed;

const SCHEMA_HINTS: &str = "http://www.w3.org/2001/XMLSchema-instance";
/// A roster of 150 nurses for a year has under a fifth of these elements and texts.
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
    reader: impl FnOnce(Element<'_>) -> Result<T, Problem>,
) -> Result<T, Problem> {
    let options = ParsingOptions { nodes_limit: NODES, ..ParsingOptions::default() };
    let document =
        Document::parse_with_options(text, options).map_err(|error| malformed(text, &error))?;
    let seen = Seen::default();
    let root = Element { node: document.root_element(), seen: &seen }.mark();
    let result = reader(root)?;
    let mut nodes = root.node.descendants();
    nodes.try_for_each(|node| Element { node, seen: &seen }.refuse_unread()).map(|()| result)
}

fn malformed(text: &str, error: &roxmltree::Error) -> Problem {
    use roxmltree::Error::{
        DtdDetected, InvalidChar, InvalidChar2, UnclosedRootNode, UnexpectedEndOfStream,
    };
    let (line, column) = (error.pos().row as usize, error.pos().col as usize);
    match error {
        _ if !text.trim_start().starts_with('<') => Problem::new(
            "This is not an XML file. Check that it is the right file and has the right ending.",
        ),
        roxmltree::Error::NodesLimitReached => Problem::new(format!(
            "The file has over {NODES} elements and texts, too many for a ward. Check that it is \
             the right one."
        )),
        DtdDetected => Problem::new("wardrota does not support <!DOCTYPE>. Remove it."),
        _ if matches!(error, UnclosedRootNode | UnexpectedEndOfStream)
            || !text.trim_end().ends_with('>') && line >= text.trim_end().lines().count() =>
        {
            Place::line_after(text.trim_end()).problem(
                "The file ends before its last closing tag. If it was cut off, restore it from a \
                 copy; otherwise add the tag.",
            )
        }
        _ => {
            let what = match error {
                // The parser would quote one byte of a no-break space, say, as a letter.
                InvalidChar(_, 128.., _) | InvalidChar2(_, 128.., _) => {
                    "a special character stands in a tag".to_owned()
                }
                _ => error.to_string().replace(&format!(" at {}", error.pos()), ""),
            };
            Place::Column { line, column }
                .problem(format!("The XML is broken: {what}. Correct it."))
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

    pub fn problem(self, message: impl Into<String>) -> Problem {
        self.place(self.offset()).problem(message)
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
    pub fn choice(self, names: &[&str]) -> Result<Option<Self>, Problem> {
        let mut found = self.any(names);
        let first = found.next();
        found.next().map_or(Ok(first), |second| {
            let (parent, names) = (self.name(), tags(names, "or"));
            Err(second.problem(format!("<{parent}> takes only one {names}. Remove this one.")))
        })
    }

    pub fn one_of(self, names: &[&str]) -> Result<Self, Problem> {
        self.choice(names)?.ok_or_else(|| self.lacks(names))
    }

    pub fn lacks(self, names: &[&str]) -> Problem {
        let mut held: Vec<&str> = self.elements().map(Self::name).take(8).collect();
        held.dedup();
        let held = if held.is_empty() { "nothing".to_owned() } else { tags(&held, "and") };
        let (name, needed) = (self.name(), tags(names, "or"));
        self.problem(format!("<{name}> needs {needed}, but holds {held}. Add what it needs."))
    }

    /// Reads the element's text, without the spaces around it.
    pub fn value<T>(self, parse: impl FnOnce(&str) -> Result<T, String>) -> Result<T, Problem> {
        self.elements().try_for_each(Self::refuse_unread)?;
        let texts = self.children().filter(|child| child.node.is_text()).map(Self::mark);
        let text: String = texts.filter_map(|text| text.node.text()).collect();
        parse(text.trim()).map_err(|error| self.problem(format!("In <{}>: {error}", self.name())))
    }

    pub fn required<T>(
        self,
        name: &str,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Result<T, Problem> {
        self.one_of(&[name])?.value(parse)
    }

    pub fn optional<T>(
        self,
        name: &str,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Result<Option<T>, Problem> {
        self.choice(&[name])?.map(|child| child.value(parse)).transpose()
    }

    pub fn attribute<T>(
        self,
        name: &str,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Result<Option<T>, Problem> {
        let mut attributes = self.node.attributes().filter(|found| found.namespace().is_none());
        let Some(found) = attributes.find(|found| found.name() == name) else { return Ok(None) };
        self.seen.borrow_mut().insert(found.range().start);
        let parsed = parse(found.value().trim());
        parsed.map(Some).map_err(|error| self.problem(format!("In {name}=: {error}")))
    }

    pub fn required_attribute<T>(
        self,
        name: &str,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Result<T, Problem> {
        self.attribute(name, parse)?.ok_or_else(|| {
            self.problem(format!("<{}> needs the attribute {name}. Add it.", self.name()))
        })
    }

    /// The day of the period that a child `Date` or `Day` gives.
    pub fn day(self, period: Period) -> Result<Date, Problem> {
        let day = self.one_of(&["Date", "Day"])?;
        value::inside(period, day.date(period)?).map_err(|error| day.problem(error))
    }

    /// Reads a date if the name ends in `Date`, and otherwise a day's number.
    pub fn date(self, period: Period) -> Result<Date, Problem> {
        let is_date = self.name().ends_with("Date");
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

    fn place(self, offset: Offset) -> Place {
        Place::line_after(&self.node.document().input_text()[..offset])
    }

    fn refuse_unread(self) -> Result<(), Problem> {
        let is_unread = |offset: Offset| !self.seen.borrow().contains(&offset);
        let refuse = |offset: Offset, what: String, holder: Option<Node<'_, '_>>| {
            let holder = holder.map_or("", |holder| holder.tag_name().name());
            Err(self.place(offset).problem(format!(
                "wardrota does not support {what} in <{holder}>. Check its spelling, or remove it \
                 if the roster need not follow it."
            )))
        };
        if is_unread(self.offset()) {
            let text = self.node.text().unwrap_or_default();
            if self.node.is_element() {
                return refuse(self.offset(), format!("<{}>", self.name()), self.node.parent());
            } else if self.node.is_text() && !text.trim().is_empty() {
                let what = format!("the text {}", quoted(text.trim()));
                return refuse(self.offset(), what, self.node.parent());
            }
        }
        let mut attributes = self.node.attributes().filter(|a| a.namespace() != Some(SCHEMA_HINTS));
        attributes.find(|attribute| is_unread(attribute.range().start)).map_or(Ok(()), |unread| {
            let what = format!("the attribute {}", unread.name());
            refuse(unread.range().start, what, Some(self.node))
        })
    }
}

/// For values that may be any text.
pub fn words(text: &str) -> Result<String, String> {
    Ok(text.to_owned())
}

fn tags(names: &[&str], joiner: &str) -> String {
    listed(names.iter().map(|name| format!("<{name}>")), joiner)
}
