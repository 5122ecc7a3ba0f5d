//! The catalogue against the code that uses it.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use jiff::civil::date;

use super::catalogue::LOCALES;
use super::{DateStyle, Joiner, Language, Text, pseudo, say, text};
use crate::test_support::source::{self, Token};
use crate::ward::Period;

/// Messages that code names by `Text::attribute`. The golden file of rules words each of them.
const FAMILIES: [&str; 3] = ["rule-", "demand.", "claim."];

type Names = BTreeSet<String>;

/// Each English message or `message.attribute`, with the slots and the messages that it uses.
fn english() -> BTreeMap<String, (Names, Names)> {
    let mut messages = BTreeMap::new();
    for file in LOCALES.get_dir("en").unwrap().files() {
        let parsed = fluent_syntax::parser::parse(file.contents_utf8().unwrap());
        let resource = parsed.unwrap_or_else(|(_, errors)| panic!("{:?}: {errors:?}", file.path()));
        for entry in resource.body {
            let Entry::Message(message) = entry else { continue };
            let id = message.id.name;
            let value = message.value.iter().map(|value| (id.to_owned(), value));
            let attributes = message.attributes.iter();
            let attributes = attributes.map(|it| (format!("{id}.{}", it.id.name), &it.value));
            for (id, pattern) in value.chain(attributes) {
                let mut uses = Default::default();
                read_pattern(pattern, &mut uses);
                assert!(messages.insert(id.clone(), uses).is_none(), "{id} is there twice");
            }
        }
    }
    messages
}

fn read_pattern(pattern: &Pattern<&str>, uses: &mut (Names, Names)) {
    for element in &pattern.elements {
        if let PatternElement::Placeable { expression } = element {
            read_expression(expression, uses);
        }
    }
}

fn read_expression(expression: &Expression<&str>, uses: &mut (Names, Names)) {
    match expression {
        Expression::Inline(inline) => read_inline(inline, uses),
        Expression::Select { selector, variants } => {
            read_inline(selector, uses);
            variants.iter().for_each(|variant| read_pattern(&variant.value, uses));
        }
    }
}

fn read_inline(inline: &InlineExpression<&str>, uses: &mut (Names, Names)) {
    match inline {
        InlineExpression::VariableReference { id } => {
            uses.0.insert(id.name.to_owned());
        }
        InlineExpression::MessageReference { id, attribute } => {
            let attribute = attribute.as_ref().map_or(String::new(), |it| format!(".{}", it.name));
            uses.1.insert(format!("{}{attribute}", id.name));
        }
        InlineExpression::FunctionReference { arguments, .. } => {
            arguments.positional.iter().for_each(|argument| read_inline(argument, uses));
        }
        InlineExpression::Placeable { expression } => read_expression(expression, uses),
        _ => {}
    }
}

/// The id and the slots of each `text!`.
fn calls(tokens: &[Token]) -> Vec<(&str, Names)> {
    let call = |at: usize| {
        let [Token::Word(name), Token::Sign('!'), Token::Sign('('), Token::Literal(id), rest @ ..] =
            &tokens[at..]
        else {
            return None;
        };
        let mut depth = 0;
        let mut slots = Names::new();
        for pair in rest.windows(2).take_while(|_| name == "text") {
            match pair {
                [Token::Sign('(' | '[' | '{'), _] => depth += 1,
                [Token::Sign(')' | ']' | '}'), _] if depth == 0 => break,
                [Token::Sign(')' | ']' | '}'), _] => depth -= 1,
                [Token::Sign(','), Token::Word(slot)] if depth == 0 => {
                    slots.insert(slot.clone());
                }
                _ => {}
            }
        }
        (name == "text").then_some((id.as_str(), slots))
    };
    (0..tokens.len()).filter_map(call).collect()
}

#[test]
fn every_message_that_code_names_exists_with_its_slots_and_none_is_unused() {
    let messages = english();
    let mut used: Names = messages.values().flat_map(|(_, others)| others).cloned().collect();
    let mut mistakes = Vec::new();
    for (file, tokens) in source::product() {
        for (id, given) in calls(&tokens) {
            let Some((slots, others)) = messages.get(id) else {
                mistakes.push(format!("{file}: there is no message {id}"));
                continue;
            };
            let others = others.iter().flat_map(|other| &messages[other].0);
            let wanted: Names = slots.iter().chain(others).cloned().collect();
            if given != wanted {
                mistakes.push(format!("{file}: {id} takes {wanted:?}, and is given {given:?}"));
            }
        }
        used.extend(tokens.into_iter().filter_map(Token::literal));
    }
    let is_of_a_family = |id: &str| FAMILIES.iter().any(|family| id.starts_with(family));
    let unused = messages.keys().filter(|id| !used.contains(*id) && !is_of_a_family(id));
    mistakes.extend(unused.map(|id| format!("nothing uses the message {id}")));
    assert!(mistakes.is_empty(), "{}", mistakes.join("\n"));
}

#[test]
fn plurals_lists_and_dates_are_worded() {
    let period = |first, last| say::period(Period { first, last });
    let day = date(2027, 3, 2);
    let worded = [
        (text!("days", count = 1), "1 day"),
        (text!("days", count = 0), "0 days"),
        (Text::and(["A"]), "A"),
        (Text::or(["A", "B"]), "A or B"),
        (Text::and(["A", "B", "C"]), "A, B and C"),
        (Text::list(["A", "B"], Joiner::Semicolons), "A; B"),
        (Text::decimal(-0.25, 2), "-0.25"),
        (Text::decimal(1234.0, 1), "1234.0"),
        (Text::date(day, DateStyle::WeekdayDayMonth), "Tuesday 2 March"),
        (Text::date(day, DateStyle::ShortWeekdayDayMonth), "Tue 2 Mar"),
        (Text::date(day, DateStyle::MonthYear), "March 2027"),
        (say::moment(day.at(9, 5, 0, 0), DateStyle::DayMonth), "2 March, 09:05"),
        (period(day, date(2027, 3, 31)), "2 to 31 March 2027"),
        (period(day, date(2027, 4, 1)), "2 March to 1 April 2027"),
        (period(day, date(2028, 3, 1)), "2 March 2027 to 1 March 2028"),
    ];
    for (text, english) in worded {
        assert_eq!(text.to_string(), english);
    }
}

#[test]
fn a_users_text_is_neither_read_as_a_message_nor_respelt() {
    let text = text!("quoted", text = "{ $text } Early");
    assert_eq!(Language::PSEUDO.word(&text), "“{ $text } Early”");
    let own = Text::and([text!("days", count = 2), Text::date(date(2027, 3, 2), DateStyle::Full)]);
    assert!(pseudo::has_bypassed_the_catalogue(&own.to_string()));
    assert!(!pseudo::has_bypassed_the_catalogue(&Language::PSEUDO.word(&own)));
}

/// Files whose words are not for a person to read, each with the reason.
const NOT_SHOWN: &[(&str, &str)] = &[
    ("text/pseudo.rs", "the alphabet of a test"),
    ("ward/clocks.rs", "the names of time zones"),
    ("app/bench.rs", "the names of what `cargo bench` measures"),
    ("io/recovery.rs", "the first line of recovered work, which is read back"),
    ("io/benchmark/keywords.rs", "the names of XML elements"),
    ("io/benchmark/nottingham/", "the names of XML elements"),
    ("io/benchmark/roster.rs", "the names of XML elements"),
    ("io/export/pdf/typesetter.rs", "the names of fonts"),
    ("io/export/workbook/formulas.rs", "Excel's formulas and number formats"),
    ("io/import/book/excel.rs", "the name of a stream in an .xls file"),
    ("io/import/content/calendar.rs", "the months and weekdays that the importer reads"),
    ("io/import/content/lexicon.rs", "the headings and codes that the importer reads"),
];

/// Calls whose words only a programmer sees.
const FOR_PROGRAMMERS: [&str; 7] =
    ["assert", "assert_eq", "debug_assert", "debug_assert_eq", "expect", "panic", "unreachable"];

/// Two words in a row, or one with a capital. What stands in braces is no word.
fn is_english(literal: &str) -> bool {
    let outside_braces: Vec<&str> =
        literal.split('{').map(|part| part.rsplit('}').next().unwrap_or(part)).collect();
    let text = outside_braces.join("0").replace("\\n", " ");
    let is_word = |word: &str| {
        let word = word.trim_matches(|letter: char| ".,:;!?()'…“”\\\"".contains(letter));
        word.len() > 1 && word.chars().skip(1).all(|letter| letter.is_ascii_lowercase())
    };
    let words: Vec<&str> = text.split(' ').filter(|word| is_word(word)).collect();
    let has_capital = |word: &&str| word.starts_with(|letter: char| letter.is_ascii_uppercase());
    words.iter().any(has_capital) || (!words.is_empty() && text.trim().contains(' '))
}

/// The pseudo-language finds words only where a test goes. This finds them in every error too.
#[test]
fn no_words_are_written_in_the_code() {
    let mut found = Vec::new();
    for (file, tokens) in source::product() {
        if NOT_SHOWN.iter().any(|(start, _)| file.starts_with(start)) {
            continue;
        }
        // For each bracket that is open, whether it is an attribute's or one of those calls'.
        let mut open: Vec<bool> = Vec::new();
        for (at, token) in tokens.iter().enumerate() {
            let before = tokens[..at].iter().rev().find(|token| **token != Token::Sign('!'));
            match (token, before) {
                (Token::Sign('(' | '[' | '{'), Some(Token::Word(call))) => {
                    open.push(FOR_PROGRAMMERS.contains(&call.as_str()));
                }
                (Token::Sign('(' | '[' | '{'), _) => open.push(before == Some(&Token::Sign('#'))),
                (Token::Sign(')' | ']' | '}'), _) => drop(open.pop()),
                (Token::Literal(text), _) if !open.contains(&true) && is_english(text) => {
                    found.push(format!("{file}: \"{text}\""));
                }
                _ => {}
            }
        }
    }
    assert!(found.is_empty(), "these belong in assets/locales:\n{}", found.join("\n"));
}
