//! Holds the lines between the folders of `src/solve/`, as `docs/architecture.md` draws them.

#![cfg(test)]

use std::fs;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

type ModulePath = Vec<String>;

fn files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

fn is_sign(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign)
}

/// Follows the path at the head of `tokens` from `base`. One with braces has several ends.
fn follow(mut base: ModulePath, tokens: &[TokenTree], ends: &mut Vec<ModulePath>) {
    match tokens {
        [TokenTree::Group(list), ..] if list.delimiter() == Delimiter::Brace => {
            let tokens: Vec<TokenTree> = list.stream().into_iter().collect();
            let items = tokens.split(|token| is_sign(token, ',')).filter(|item| !item.is_empty());
            items.for_each(|item| follow(base.clone(), item, ends));
        }
        [TokenTree::Ident(word), rest @ ..] => {
            match word.to_string().as_str() {
                "crate" => base.clear(),
                "super" => drop(base.pop()),
                "self" => {}
                name => base.push(name.to_owned()),
            }
            match rest {
                [colon, _, rest @ ..] if is_sign(colon, ':') => follow(base, rest, ends),
                _ => ends.push(base),
            }
        }
        _ => ends.push(base),
    }
}

/// Where each path that begins with `crate` or `super` leads, from the crate's root. Test modules
/// are left out.
fn paths(module: &[String], code: TokenStream, ends: &mut Vec<ModulePath>) {
    let tokens: Vec<TokenTree> = code.into_iter().collect();
    for (at, token) in tokens.iter().enumerate() {
        match (&tokens[..at], token) {
            ([.., keyword, name], _) if is_word(keyword, "mod") && is_word(name, "tests") => {}
            ([.., keyword, name], TokenTree::Group(body)) if is_word(keyword, "mod") => {
                paths(&[module, &[name.to_string()]].concat(), body.stream(), ends);
            }
            // `pub(super)` names no item, and the rest of a path has been followed already.
            ([.., keyword], TokenTree::Group(_)) if is_word(keyword, "pub") => {}
            ([.., first, second], _) if is_sign(first, ':') && is_sign(second, ':') => {}
            (_, TokenTree::Group(group)) => paths(module, group.stream(), ends),
            _ if is_word(token, "crate") || is_word(token, "super") => {
                follow(module.to_vec(), &tokens[at..], ends);
            }
            _ => {}
        }
    }
}

/// Whether code in `module` may name `target`. The names at the root of `solve` are not allowed,
/// since they include methods.
fn is_allowed(module: &[String], target: &[String]) -> bool {
    let module: Vec<&str> = module.iter().map(String::as_str).collect();
    let target: Vec<&str> = target.iter().map(String::as_str).collect();
    match (&module[1..], &target[..]) {
        ([], _) => true,
        (_, ["solve", "framework", ..]) => true,
        (["engines" | "methods" | "papers", ..], ["solve", "engines", ..]) => true,
        (["methods", ..], ["solve", "methods", ..]) => true,
        (["papers", paper, ..], ["solve", "papers", other, ..]) => paper == other,
        (_, [] | ["solve", ..]) => false,
        _ => true,
    }
}

/// The paths in a file that cross a line. `file` is relative to `src/`.
fn crossings(file: &str, code: &str) -> Vec<String> {
    let parts = file.trim_end_matches(".rs").split('/').filter(|&part| part != "mod");
    let module: ModulePath = parts.map(str::to_owned).collect();
    let mut ends = Vec::new();
    paths(&module, TokenStream::from_str(code).unwrap(), &mut ends);
    ends.iter().filter(|end| !is_allowed(&module, end)).map(|end| end.join("::")).collect()
}

#[test]
fn each_folder_of_solve_uses_only_what_it_may() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut folders = Vec::new();
    for path in files(&src.join("solve")) {
        let file = path.strip_prefix(&src).unwrap().to_str().unwrap().replace('\\', "/");
        if !file.split('/').any(|part| part == "tests" || part == "tests.rs") {
            let crossings = crossings(&file, &fs::read_to_string(&path).unwrap());
            assert!(crossings.is_empty(), "{file} uses {crossings:?}");
            folders.extend(file.split('/').nth(1).map(str::to_owned));
        }
    }
    folders.sort();
    folders.dedup();
    assert_eq!(folders, ["engines", "framework", "methods", "mod.rs", "papers"]);
}

#[test]
fn a_crossing_is_seen_however_it_is_spelt() {
    for (file, code, crossing) in [
        ("papers/lim/mod.rs", "use super::jan::cga;", "solve::papers::jan::cga"),
        ("papers/lim/a.rs", "fn f() { super::super::jan::g() }", "solve::papers::jan::g"),
        ("papers/lim/a.rs", "use super::{b, super::{jan as j}};", "solve::papers::jan"),
        ("papers/lim/a.rs", "use crate::solve::methods::auto;", "solve::methods::auto"),
        ("papers/lim/a.rs", "use crate::{ward::Cell, solve::Anneal};", "solve::Anneal"),
        ("methods/anneal.rs", "use crate::solve::papers::*;", "solve::papers"),
        ("engines/a.rs", "mod b { use super::super::super::methods; }", "solve::methods"),
        ("framework/a.rs", "struct A { b: crate::solve::engines::B }", "solve::engines::B"),
    ] {
        assert_eq!(crossings(&format!("solve/{file}"), code), [crossing], "{code}");
    }
    let sound = "pub(super) use super::{b, super::lim}; use crate::solve::{engines, framework};";
    assert_eq!(crossings("solve/papers/lim/a.rs", sound), [""; 0]);
}
