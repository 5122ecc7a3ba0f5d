//! The product's own source as tokens, for tests of how it is written.

use std::fs;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use proc_macro2::{Delimiter, TokenStream, TokenTree};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Token {
    Word(String),
    /// What stands between the quotation marks of a string, with its escapes as they are.
    Literal(String),
    Sign(char),
}

impl Token {
    pub fn literal(self) -> Option<String> {
        if let Self::Literal(text) = self { Some(text) } else { None }
    }
}

/// Each file by its path under `src/`, without its tests.
pub fn product() -> Vec<(String, Vec<Token>)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let read = |file: PathBuf| {
        let name = file.strip_prefix(&root).unwrap().to_str().unwrap().replace('\\', "/");
        let is_test = |part: &str| ["tests", "tests.rs", "test_support"].contains(&part);
        if !name.ends_with(".rs") || name.split('/').any(is_test) {
            return None;
        }
        let text = fs::read_to_string(&file).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        let mut tokens = Vec::new();
        flatten(TokenStream::from_str(code).unwrap(), &mut tokens);
        Some((name, tokens))
    };
    files(&root).into_iter().filter_map(read).collect()
}

fn files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

fn flatten(stream: TokenStream, tokens: &mut Vec<Token>) {
    for tree in stream {
        match tree {
            TokenTree::Ident(word) => tokens.push(Token::Word(word.to_string())),
            TokenTree::Punct(sign) => tokens.push(Token::Sign(sign.as_char())),
            TokenTree::Literal(literal) => {
                let literal = literal.to_string();
                let inside = literal.split_once('"').and_then(|(_, rest)| rest.rsplit_once('"'));
                tokens.push(match inside {
                    Some((text, _)) => Token::Literal(text.to_owned()),
                    None => Token::Word(literal),
                });
            }
            TokenTree::Group(group) => {
                let (open, close) = match group.delimiter() {
                    Delimiter::Brace => ('{', '}'),
                    Delimiter::Bracket => ('[', ']'),
                    Delimiter::Parenthesis | Delimiter::None => ('(', ')'),
                };
                tokens.push(Token::Sign(open));
                flatten(group.stream(), tokens);
                tokens.push(Token::Sign(close));
            }
        }
    }
}
