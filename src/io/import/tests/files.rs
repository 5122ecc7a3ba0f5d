use std::io::{Cursor, Write};

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, Worksheet};
use zip::write::SimpleFileOptions;

use super::*;

fn parse(name: &str, bytes: &[u8]) -> Result<Book, String> {
    let path = Path::new(name);
    Book::parse(path, bytes, None).map_err(|problem| problem.in_file(path).to_string())
}

#[track_caller]
fn ward_of(name: &str, bytes: &[u8]) -> Ward {
    read(&parse(name, bytes).unwrap(), &Answers::default(), None).apply(None).unwrap().ward
}

#[track_caller]
fn assert_refused(name: &str, bytes: &[u8], phrase: &str) {
    assert_says(&[parse(name, bytes).unwrap_err()], phrase);
}

fn fill<'a>(book: &'a mut Workbook, name: &str, text: &str) -> &'a mut Worksheet {
    let sheet = book.add_worksheet().set_name(name).unwrap();
    for (line, row) in text.lines().zip(0..) {
        for (cell, column) in line.split(';').zip(0..) {
            match ExcelDateTime::parse_from_str(cell).ok().filter(|_| cell.len() == 10) {
                Some(date) => {
                    sheet.write_with_format(row, column, date, &Format::new().set_num_format("d"))
                }
                None => sheet.write(row, column, cell),
            }
            .unwrap();
        }
    }
    sheet
}

fn zipped(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// An `.ods` file with one sheet, from the XML of each row's cells.
fn open_document(rows: &[&str]) -> Vec<u8> {
    let rows: String = rows.iter().map(|cells| format!("<table-row>{cells}</table-row>")).collect();
    let content = format!("<a><spreadsheet><table>{rows}</table></spreadsheet></a>");
    zipped(&[("META-INF/manifest.xml", b""), ("content.xml", content.as_bytes())])
}

/// An `.xlsx` file with one sheet, from the XML of that sheet.
fn workbook(sheet: &str) -> Vec<u8> {
    workbook_naming(sheet, 1)
}

/// The same, with that one part named as so many sheets.
fn workbook_naming(sheet: &str, times: usize) -> Vec<u8> {
    let sheets: String = (0..times).map(|at| format!(r#"<sheet name="A{at}" id="r"/>"#)).collect();
    let relation = |kind: &str, target: &str| {
        format!(
            r#"<Relationships><Relationship Id="r" Type="/relationships/{kind}" Target="{target}"/></Relationships>"#
        )
    };
    zipped(&[
        ("_rels/.rels", relation("officeDocument", "xl/workbook.xml").as_bytes()),
        ("xl/_rels/workbook.xml.rels", relation("worksheet", "a.xml").as_bytes()),
        ("xl/workbook.xml", format!("<workbook>{sheets}</workbook>").as_bytes()),
        ("xl/a.xml", format!("<worksheet>{sheet}</worksheet>").as_bytes()),
    ])
}

/// What the first row shows, between bars.
fn first_row(bytes: &[u8]) -> String {
    let table = &parse("a.xlsx", bytes).unwrap().tables[0];
    let shown = |column: usize| table.text(table.origin(CellRef { row: 0, column }));
    (0..table.width()).map(shown).collect::<Vec<&str>>().join("|")
}

#[test]
fn any_separator_and_encoding_gives_the_same_ward() {
    let text = plain(0..31);
    let utf16: Vec<u8> = format!("\u{feff}{}", text.replace(';', "\t"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let forms = [
        text.replace(';', ",").replace('\n', "\r\n").into_bytes(),
        text.replace(';', " | ").replace('\n', "\r").into_bytes(),
        format!("sep=~\n{}", text.replace(';', "~")).into_bytes(),
        format!("\"{}\"", text.trim().replace(';', "\";\"").replace('\n', "\"\n\"")).into_bytes(),
        encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
        text.replace("Name", "<Name>").into_bytes(),
        utf16,
    ];
    for bytes in forms {
        assert_is_the_roster(&ward_of("a.csv", &bytes), 0..31);
        assert_is_the_roster(&ward_of("a.xls", &bytes), 0..31);
    }
}

#[test]
fn a_guessed_code_page_is_remarked_on_and_can_be_corrected() {
    let bytes =
        encoding_rs::WINDOWS_1251.encode("ФИО;2027-03-01\nИванова Мария;Д\nПетрова Ольга;Н").0;
    let guessed = read(&parse("a.csv", &bytes).unwrap(), &Answers::default(), None);
    assert_says(&guessed.remarks, "windows-1251");
    let told = Book::parse(Path::new("a.csv"), &bytes, Some(encoding_rs::WINDOWS_1252)).unwrap();
    assert_eq!((told.tables[0].text(CellRef::default()), told.guessed_encoding), ("ÔÈÎ", None));
}

#[test]
fn a_code_page_is_found_from_a_few_names_and_many_codes() {
    let wards = [
        ("shift_jis", "氏名", "中村 彩|小林 翔|加藤 舞", "日|準|深"),
        ("shift_jis", "", "中村 彩|小林 翔|加藤 舞", "早|遅|夜"),
        ("gbk", "姓名", "王丽|张敏|刘洋", "白班|夜班|中班"),
        ("big5", "姓名", "李美玲|張雅婷|陳怡君", "D|E|N"),
        ("euc-kr", "성명", "김민지|이서연|박지훈", "D|E|N"),
        ("windows-1251", "", "Иванова Мария|Петрова Ольга|Орлов Иван", "Д|Н|С"),
        ("windows-1253", "Ονοματεπώνυμο", "Μαρία Παππά|Ελένη Νίκου|Νίκος Δήμου", "Π|Α|Ν"),
        ("windows-1250", "Nazwisko i imię", "Łucja Wójcik|Paweł Dąbrowski|Żaneta Kęs", "D|N|R"),
        ("windows-1254", "Adı Soyadı", "Ayşe Yılmaz|Çağla Doğan|İpek Şahin", "G|N|A"),
        ("windows-1252", "Nombre", "José Peña|Inés Muñoz|Ana Ruiz", "M|T|N"),
        ("windows-1252", "Navn", "Søren Ås|Bjørg Næss|Kari Moe", "D|A|N"),
        ("windows-1252", "Name", "Jörg Weiß|Anna Müller|Uwe Koch", "Früh|Spät|N"),
        ("windows-1252", "Nom", "Hélène Noël|Inès Roux|François Petit", "M|S|N"),
        ("windows-1252", "Name", "Zoë Lee|Ann Roy|Bea Fox", "E|L|N"),
    ];
    for (label, heading, names, codes) in wards {
        let codes: Vec<&str> = codes.split('|').collect();
        let days = joined(0..31, |day| codes[day as usize % 3].to_owned());
        let body: String = names.split('|').map(|name| format!("{name};{days}\n")).collect();
        let text = format!("{heading};{}\n{body}", dates(0..31, "%F"));
        let encoding = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap();
        assert_eq!(rows(&ward_of("a.csv", &encoding.encode(&text).0)), rows(&new_ward(&text)));
    }
}

#[test]
fn a_web_page_may_be_called_a_workbook() {
    let page = "<html><style>td {}</style><h1>March 2027</h1><table><tr><th rowspan=2>Name<th>1<th>2<th>3<th>4</tr>\n<tr><td>Mo<td>Tu<td>We<td>Th<tr><td><b>Zo&euml;</b> O&#39;Neill</td><td colspan=\"2\">AL</td><td>&nbsp;</td><td>N</td></tr></table>";
    assert_eq!(rows(&ward_of("a.xls", page.as_bytes())), ["Zoë O'Neill: AL AL - N"]);
}

#[test]
fn a_web_pages_comments_are_not_read_and_its_empty_rows_count() {
    let head = "<table><tr><td>Name<td>2027-03-01<td>2027-03-02";
    for body in [
        "<tr><td>Ann<td>E<td>L<!-- <tr><td>Cy<td>N<td>N --><tr><td>Bea<td>L<td>E",
        "<tr><td rowspan=2>Ann<td rowspan=2>E<td rowspan=2>L<tr></tr><tr><td>Bea<td>L<td>E",
    ] {
        let ward = ward_of("a.xls", format!("{head}{body}</table>").as_bytes());
        assert_eq!(rows(&ward), ["Ann: E L", "Bea: L E"], "{body}");
    }
}

#[test]
fn merged_cells_formulas_and_stray_cells_are_read_for_what_they_are() {
    let mut book = Workbook::new();
    let sheet = fill(&mut book, "Plan", &format!("Name;{}\nAnn;E\nBea;L", dates(0..4, "%F")));
    sheet.merge_range(1, 2, 1, 4, "Annual leave", &Format::new()).unwrap();
    sheet.write_formula(2, 2, rust_xlsxwriter::Formula::new("B2").set_result("E")).unwrap();
    sheet.write(1_048_575, 16_383, "x").unwrap();
    let reading =
        read(&parse("a.csv", &book.save_to_buffer().unwrap()).unwrap(), &Answers::default(), None);
    assert_says(&reading.remarks, "Cell XFD1048576");
    assert_eq!(rows(&reading.apply(None).unwrap().ward), ["Ann: E AL AL AL", "Bea: L E - -"]);
}

#[test]
fn old_and_open_formats_and_the_1904_calendar_read_alike() {
    let files: [(&str, &[u8]); 3] = [
        ("week.xls", include_bytes!("week.xls")),
        ("week.ods", include_bytes!("week.ods")),
        ("week-1904.xlsx", include_bytes!("week-1904.xlsx")),
    ];
    for (name, bytes) in files {
        let ward = ward_of(name, bytes);
        assert_eq!(ward.period.first, MARCH, "{name}");
        assert_eq!(
            rows(&ward),
            ["Zoë Müller: E AL AL AL - N N", "山田 花子: N N - - E E E"],
            "{name}"
        );
        assert_eq!(ward.shifts[1].time.unwrap().0.to_string(), "21:00", "{name}");
    }
}

#[test]
fn a_text_that_a_merged_cell_hides_is_not_read() {
    let cell = |text: &str| format!(r#"<c t="str"><v>{text}</v></c>"#);
    let cells = ["AL", "E", "", "L", "N"].map(cell).concat();
    let merged = r#"<mergeCells><mergeCell ref="A1:B1"/><mergeCell ref="C1:D1"/></mergeCells>"#;
    let excel = workbook(&format!("<sheetData><row>{cells}</row></sheetData>{merged}"));
    let open = open_document(&[r#"<c number-columns-spanned="2"><p>AL</p></c><c><p>E</p></c>
        <c number-columns-spanned="2"/><c><p>L</p></c><c><p>N</p></c>"#]);
    assert_eq!([first_row(&excel), first_row(&open)], ["AL|AL|||N"; 2]);
}

#[test]
fn times_are_read_to_the_nearest_minute_however_they_are_saved() {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    let times = [(21.0 + 10.5, "hh:mm"), (37.5, "[h]:mm"), (-1.0 / 3.0, "[h]:mm"), (24.0, "d")];
    for ((hours, format), column) in times.into_iter().zip(0..) {
        let format = Format::new().set_num_format(format);
        sheet.write_with_format(0, column, hours / 24.0, &format).unwrap();
    }
    assert_eq!(first_row(&book.save_to_buffer().unwrap()), "07:30|37:30|-00:20|1");

    let moments = ["06:59:59.99999999999872", "2027-03-01T00:00:00Z", "2027-03-01T21:00:00.000"];
    let cells = moments.map(|iso| format!(r#"<c t="d"><v>{iso}</v></c>"#)).concat();
    let strict = workbook(&format!("<sheetData><row>{cells}</row></sheetData>"));
    let open = open_document(&[r#"<c time-value="PT06H59M59.999S"/><c date-value="2027-03-01"/>
        <c date-value="2027-03-01T20:59:59.999"/>"#]);
    assert_eq!([first_row(&strict), first_row(&open)], ["07:00|2027-03-01|2027-03-01 21:00"; 2]);
}

#[test]
fn libreoffices_errors_and_formulas_without_results_are_asked_about() {
    let head = r#"<c><p>Name</p></c><c date-value="2027-03-01"/><c date-value="2027-03-02"/>"#;
    for (cell, questions) in [
        (r#"<c formula="of:=A9" value-type="float" value="0"><p>Err:502</p></c>"#, 1),
        (r#"<c formula="of:=A9"/>"#, 1),
        (r#"<c formula="of:=A9"><p/></c>"#, 0),
    ] {
        let file = open_document(&[head, &format!("<c><p>Ann</p></c><c><p>E</p></c>{cell}")]);
        let reading = read(&parse("a.ods", &file).unwrap(), &Answers::default(), None);
        assert_eq!(asked(&reading), vec![About::Code(1); questions], "{cell}");
    }
}

#[test]
fn of_several_sheets_the_user_or_the_open_ward_chooses() {
    let month = |days: std::ops::Range<i32>| {
        format!("2027\nName;{}\n{}", dates(days.clone(), "%-d"), lines(days, "{name};{shifts}"))
    };
    let mut book = Workbook::new();
    fill(&mut book, "Phones", "Name;Phone\nAnn;123");
    fill(&mut book, "Feb", &month(-28..0));
    fill(&mut book, "Old", &plain(0..31)).set_hidden(true);
    fill(&mut book, "Mar", &month(0..31));
    let book = parse("a.xlsx", &book.save_to_buffer().unwrap()).unwrap();
    assert_eq!(asked(&read(&book, &Answers::default(), None)), [About::Sheet(vec![1, 3])]);
    let ward = read(&book, &Answers { sheet: Some(3), ..Answers::default() }, None)
        .apply(None)
        .unwrap()
        .ward;
    assert_is_the_roster(&ward, 0..31);
    for (purpose, sheet) in [(ImportPurpose::Roster, 3), (ImportPurpose::History, 1)] {
        let reading = read(&book, &Answers { purpose, ..Answers::default() }, Some(&ward));
        assert_eq!((reading.sheet, asked(&reading)), (sheet, vec![]));
    }
}

#[test]
fn a_users_sheet_called_roster_does_not_hide_the_others() {
    let mut book = Workbook::new();
    fill(&mut book, "Roster", &plain(0..31));
    fill(&mut book, "April", &plain(31..61));
    let book = parse("a.xlsx", &book.save_to_buffer().unwrap()).unwrap();
    assert_eq!(asked(&read(&book, &Answers::default(), None)), [About::Sheet(vec![0, 1])]);
}

#[test]
fn a_file_that_cannot_be_read_says_why() {
    let mut book = Workbook::new();
    fill(&mut book, "Plan", &plain(0..31));
    let whole = book.save_to_buffer().unwrap();
    let old = include_bytes!("week.xls");
    let mut flipped = whole.clone();
    flipped[whole.len() / 3] ^= 0xff;
    for bytes in
        [&whole[..whole.len() / 2], &flipped, old.split_at(old.len() / 2).0, &[7, 0, 0, 200, 1]]
    {
        assert_refused("a.xlsx", bytes, "damaged");
    }
    for bytes in [
        &include_bytes!("locked.xlsx")[..],
        include_bytes!("locked.xls"),
        include_bytes!("locked.ods"),
    ] {
        assert_refused("a.xlsx", bytes, "password");
    }
    assert_refused("a.xlsx", &Workbook::new().save_to_buffer().unwrap(), "every cell is empty");
    assert_refused("a.xlsx", &zipped(&[("word/document.xml", b"<a/>")]), "another kind of file");
    assert_refused("a.xls", b"%PDF-1.7", "PDF");
    assert_refused("a.xls", b"<?xml version=\"1.0\"?><Workbook/>", "Excel 2003");
    assert_refused("a.csv", b"", "empty");
    assert_refused("a.csv", b"Name,2027-03-01\n\n\"Ann,E\nBea,L\n", "line 3: A quotation mark");
}

#[test]
fn a_small_file_cannot_ask_for_endless_cells() {
    let content = br#"<a><spreadsheet><table><table-row number-rows-repeated="1000000"><c number-columns-repeated="16000"><p>E</p></c></table-row></table></spreadsheet></a>"#;
    assert_refused(
        "a.ods",
        &zipped(&[("META-INF/manifest.xml", b""), ("content.xml", content)]),
        "far more than a roster",
    );
}

#[test]
fn one_part_is_not_read_as_countless_sheets() {
    let filling: String = (0..5000).map(|number| format!("<a{number}/>")).collect();
    let sheet = format!("<sheetData><row><c><v>1</v></c></row></sheetData>{filling}");
    assert_eq!(first_row(&workbook(&sheet)), "1");
    assert_refused("a.xlsx", &workbook_naming(&sheet, 100), "damaged");
}

#[test]
fn a_small_workbook_may_have_many_sheets() {
    let mut book = Workbook::new();
    (0..300).for_each(|number| _ = fill(&mut book, &number.to_string(), "E"));
    assert_eq!(parse("a.xlsx", &book.save_to_buffer().unwrap()).unwrap().tables.len(), 300);
}

#[test]
fn no_mix_of_cells_and_answers_panics() {
    let cells = [
        "",
        "",
        "",
        "E",
        "N",
        "1",
        "2",
        "31",
        "Name",
        "Date",
        "Shift",
        "Total",
        "Mon",
        "Tue",
        "Ann",
        "Bea Ñ",
        "Early",
        "2027-03-01",
        "2027-03-02",
        "03/03/2027",
        "1 Mar",
        "March 2027",
        "7:00",
        "E/L",
        "E = é 7-15",
        "#N/A",
        "休",
        "To",
    ];
    let base = new_ward(&plain(0..7));
    for seed in 0..1500 {
        let dice = &mut crate::test_support::Dice::new(seed);
        let start = dice.pick(&[
            plain(0..7),
            turned(&plain(0..7)),
            "Name;Date;Shift\nAnn;2027-03-01;E\nBea;2027-03-02;L\n;;".to_owned(),
            ";;;;\n".repeat(5),
        ]);
        let rate = dice.pick(&[0.03, 0.2, 0.9]);
        let mut line = |line: &str| {
            line.split(';')
                .map(|cell| if dice.chance(rate) { dice.pick(&cells) } else { cell })
                .collect::<Vec<_>>()
                .join(";")
                + "\n"
        };
        let text: String = start.lines().map(&mut line).collect();
        let line = |dice: &mut crate::test_support::Dice| {
            dice.pick(&[SheetLine::Row, SheetLine::Column])(dice.roll(0..=9))
        };
        let answers = Answers {
            purpose: dice.pick(&ImportPurpose::ALL),
            shape: dice.maybe(0.2, |dice| dice.pick(&Arrangement::ALL)),
            dates: dice.maybe(0.1, line),
            names: dice.maybe(0.1, line),
            shifts: dice.maybe(0.1, line),
            lines: dice.several(0..=2, |dice| (line(dice), dice.chance(0.5))).into_iter().collect(),
            start: dice.maybe(0.3, |dice| dice.pick(&[MARCH, day(3), Date::MIN, Date::MAX])),
            ..Answers::default()
        };
        let Ok(book) = parse("a.csv", text.as_bytes()) else { continue };
        let reading = read(&book, &answers, Some(&base));
        let imported = reading.apply(Some(&base));
        assert_eq!(
            imported.is_ok(),
            reading.questions.is_empty(),
            "{seed}: {:?}\n{text}\n{answers:?}",
            imported.err()
        );
    }
}
