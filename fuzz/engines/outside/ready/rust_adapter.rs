//! Rust's regex crate, on str.
use regex::{Error, Regex, RegexSet};

// So that no other crate is needed: Arden writes a case without blanks, and a quote inside a string is always escaped.
fn field<'a>(line: &'a str, name: &str) -> &'a str {
    line.split_once(&format!("\"{name}\":")).map_or("", |(_, rest)| rest)
}

// The string that a field holds, or those of its list.
fn strings(field: &str) -> Vec<String> {
    let (mut texts, mut letters) = (Vec::new(), field.strip_prefix('[').unwrap_or(field).chars());
    while letters.next() == Some('"') {
        let mut units: Vec<u16> = Vec::new();
        while let Some(letter) = letters.next().filter(|&letter| letter != '"') {
            match (letter == '\\').then(|| letters.next().unwrap()) {
                None => units.extend(letter.encode_utf16(&mut [0; 2]).iter()),
                Some('u') => units.push(u16::from_str_radix(&letters.by_ref().take(4).collect::<String>(), 16).unwrap()),
                Some(name) => units.push(b"\"\\/\x08\x0C\n\r\t"["\"\\/bfnrt".find(name).unwrap()].into()),
            }
        }
        texts.push(String::from_utf16(&units).unwrap());
        if !field.starts_with('[') || letters.next() != Some(',') {
            break;
        }
    }
    texts
}

// The crate does not count the groups under {0}, so they are counted in a copy that has {1}.
fn count_groups(regex: &Regex) -> usize {
    thread_local!(static ZERO: Regex = Regex::new(r"(\{[\s0]*,?[\s0]*)0\s*\}").unwrap());
    let copy = ZERO.with(|zero| zero.replace_all(regex.as_str(), "${1}1}"));
    (copy != regex.as_str()).then(|| Regex::new(&copy).ok()).flatten().as_ref().unwrap_or(regex).captures_len()
}

fn find(regex: &Regex, input: &str, mut start: usize, all: bool) -> String {
    let count = count_groups(regex);
    let (mut matches, mut last_end) = (Vec::new(), None);
    loop {
        let mut groups = regex.capture_locations();
        let found = match regex.captures_read_at(&mut groups, input, start) {
            Some(found) => found.range(),
            None => break,
        };
        if !found.is_empty() || last_end != Some(found.end) {
            let span = |group| groups.get(group).map_or("null".into(), |(from, to)| format!("[{from},{to}]"));
            matches.push(format!("[{}]", (0..count).map(span).collect::<Vec<String>>().join(",")));
        }
        last_end = Some(found.end);
        match (found.end + usize::from(found.is_empty())..=input.len()).find(|&place| input.is_char_boundary(place)) {
            Some(next) if all => start = next,
            _ => break,
        }
    }
    format!(r#"{{"matches":[{}]}}"#, matches.join(","))
}

fn answer(line: &str) -> Result<String, Error> {
    let text = |name| strings(field(line, name)).concat();
    let (kind, pattern, input) = (text("kind"), text("pattern"), text("input"));
    if kind == "set" {
        let matched: Vec<usize> = RegexSet::new(strings(field(line, "patterns")))?.matches(&input).into_iter().collect();
        return Ok(format!(r#"{{"matched":{matched:?}}}"#));
    }
    let mut regex = Regex::new(&pattern)?;
    if kind == "find" {
        let start = field(line, "start").split([',', '}']).next().unwrap().parse().unwrap_or(0);
        return Ok(find(&regex, &input, start, field(line, "all").starts_with("true")));
    }
    if kind == "match" {
        // The newline ends a comment that the pattern leaves open, and is otherwise ignored.
        regex = Regex::new(&format!("\\A(?:{pattern}(?x)\n)\\z"))?;
    }
    Ok(format!(r#"{{"answer":{}}}"#, regex.is_match(&input)))
}

fn main() {
    let version = option_env!("REGEX_VERSION").unwrap_or("");
    // Older versions lack these.
    let newer = [("word-edge", r"\b{start}"), ("mode-flags", "(?R)a")];
    let without: Vec<&str> = newer.iter().filter(|(_, sample)| Regex::new(sample).is_err()).map(|each| each.0).collect();
    let kinds = ["match", "search", "find", "set"];
    println!(r#"{{"protocol":2,"flavor":"rust","kinds":{kinds:?},"without":{without:?},"version":"{version}"}}"#);
    for line in std::io::stdin().lines() {
        match answer(&line.unwrap()) {
            Ok(reply) => println!("{reply}"),
            Err(Error::Syntax(text)) if !text.contains("nested parentheses") => {
                println!(r#"{{"error":"{}"}}"#, text.lines().last().unwrap().replace(['"', '\\'], "?"))
            }
            Err(_) => println!(r#"{{"undecided":"the pattern is too large for the crate"}}"#),
        }
    }
}
