//! Holds the line between the layers, as `docs/architecture.md` lists them.

#![cfg(test)]

use std::fs;
use std::path::{Path, PathBuf};

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The first column of the page's table of layers, from the lowest up.
fn layers() -> Vec<String> {
    let page = fs::read_to_string(root().join("docs/architecture.md")).unwrap();
    let names =
        page.lines().filter_map(|line| line.strip_prefix("| `src/")?.split(['/', '.']).next());
    names.map(str::to_owned).collect()
}

fn sources(path: &Path) -> Vec<PathBuf> {
    if path.is_dir() {
        fs::read_dir(path).unwrap().flat_map(|entry| sources(&entry.unwrap().path())).collect()
    } else {
        path.extension()
            .filter(|ending| *ending == "rs")
            .map(|_| path.to_owned())
            .into_iter()
            .collect()
    }
}

/// Each file of the product with its layer and its code, tests left out.
fn product() -> Vec<(PathBuf, String, String)> {
    let src = root().join("src");
    let entry = |file: PathBuf| {
        let inside = file.strip_prefix(&src).unwrap().with_extension("");
        let parts: Vec<&str> = inside.iter().map(|part| part.to_str().unwrap()).collect();
        let is_exempt = ["lib", "bin", "tests", "fuzzing", "test_support"].contains(&parts[0])
            || parts.contains(&"tests");
        let text = fs::read_to_string(&file).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned();
        (!is_exempt).then(|| (file.clone(), parts[0].to_owned(), code))
    };
    sources(&src).into_iter().filter_map(entry).collect()
}

/// The words after `crate::`, with everything inside `crate::{…}`.
fn imports(code: &str) -> Vec<&str> {
    let is_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    let paths = code.split("crate::").skip(1).filter_map(|rest| match rest.strip_prefix('{') {
        Some(list) => list.split(';').next(),
        None => rest.split(|letter| !is_word(letter)).next(),
    });
    paths.flat_map(|path| path.split(move |letter| !is_word(letter))).collect()
}

#[test]
fn a_layer_uses_only_those_below_it() {
    let layers = layers();
    for (file, layer, code) in product() {
        let height = layers.iter().position(|listed| *listed == layer);
        let height = height.unwrap_or_else(|| panic!("docs/architecture.md does not list {layer}"));
        for above in &layers[height + 1..] {
            assert!(!imports(&code).contains(&above.as_str()), "{} uses {above}", file.display());
        }
    }
}

#[test]
fn files_are_read_and_written_without_a_solver() {
    for (file, _, code) in product().into_iter().filter(|(_, layer, _)| layer == "io") {
        let is_search = |name: &&str| ["solve", "assist"].contains(name);
        assert!(!imports(&code).iter().any(is_search), "{} uses a search", file.display());
    }
}

#[test]
fn the_libraries_of_one_layer_stay_in_it() {
    let homes: [(&str, &[&str]); 4] = [
        ("egui::", &["app"]),
        ("clap::", &["app", "cli"]),
        ("fluent_bundle::", &["text"]),
        ("highs_sys", &["solve"]),
    ];
    for (file, layer, code) in product() {
        for (library, layers) in homes {
            let is_at_home = layers.contains(&layer.as_str());
            assert!(is_at_home || !code.contains(library), "{} uses {library}", file.display());
        }
    }
}

#[test]
fn every_listed_layer_exists() {
    let product = product();
    assert!(!layers().is_empty());
    for layer in layers() {
        assert!(product.iter().any(|(_, own, _)| *own == layer), "there is no {layer}");
    }
}
