//! The pages of `docs/`, built into the program and written out for a web browser.

use std::path::{Path, PathBuf};
use std::{fs, io};

use include_dir::{Dir, DirEntry, include_dir};
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

static DOCS: Dir<'static> = include_dir!("$CARGO_MANIFEST_DIR/docs");

const HEAD: &str = include_str!("../../assets/guide-head.html");

/// Returns the page to open.
pub fn write(folder: &Path) -> io::Result<PathBuf> {
    write_all(&DOCS, folder)?;
    Ok(folder.join("guide.html"))
}

fn write_all(docs: &Dir<'_>, root: &Path) -> io::Result<()> {
    fs::create_dir_all(root.join(docs.path()))?;
    docs.entries().iter().try_for_each(|entry| {
        let path = root.join(entry.path());
        match entry {
            DirEntry::Dir(inner) => write_all(inner, root),
            DirEntry::File(file) => match file.contents_utf8() {
                Some(text) => fs::write(path.with_extension("html"), page(text)),
                None => fs::write(path, file.contents()),
            },
        }
    })
}

fn page(markdown: &str) -> String {
    let mut events: Vec<Event<'_>> = Parser::new_ext(markdown, Options::ENABLE_TABLES).collect();
    for at in 0..events.len() {
        let (before, after) = events.split_at_mut(at + 1);
        match &mut before[at] {
            Event::Start(Tag::Heading { id, .. }) => *id = Some(anchor(after).into()),
            Event::Start(Tag::Link { dest_url, .. }) if !dest_url.contains("://") => {
                *dest_url = dest_url.replacen(".md", ".html", 1).into();
            }
            _ => {}
        }
    }
    let mut html = HEAD.to_owned();
    pulldown_cmark::html::push_html(&mut html, events.into_iter());
    html
}

/// The Markdown anchor of the heading whose contents are at the start of `events`.
fn anchor(events: &[Event<'_>]) -> String {
    let heading =
        events.iter().take_while(|event| !matches!(event, Event::End(TagEnd::Heading(_))));
    let words = heading.filter_map(|event| match event {
        Event::Text(text) | Event::Code(text) => Some(text.to_lowercase().replace(' ', "-")),
        _ => None,
    });
    let mut anchor: String = words.collect();
    anchor.retain(|letter| letter.is_alphanumeric() || "-_".contains(letter));
    anchor
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_link_and_picture_leads_somewhere() {
        let folder = tempfile::tempdir().unwrap();
        let mut waiting = vec![write(folder.path()).unwrap()];
        let mut seen = Vec::new();
        while let Some(page) = waiting.pop() {
            let html = fs::read_to_string(&page).unwrap();
            let rests = [" href=\"", " src=\""].iter().flat_map(|mark| html.split(mark).skip(1));
            let links = rests.map(|rest| rest.split('"').next().unwrap());
            for link in links.filter(|link| !link.starts_with("https://")) {
                let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
                let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
                let target = target.canonicalize().unwrap_or_else(|_| panic!("{page:?}: {link}"));
                let text = fs::read_to_string(&target).unwrap_or_default();
                let is_there = anchor.is_empty() || text.contains(&format!(" id=\"{anchor}\""));
                assert!(is_there, "{page:?}: {link}");
                if !text.is_empty() && !seen.contains(&target) {
                    seen.push(target.clone());
                    waiting.push(target);
                }
            }
        }
        assert!(seen.len() > 10, "{seen:?}");
    }
}
