//! The picture that a failed assertion prints.

/// Wider pictures are stacked, so that a terminal does not wrap them.
const WIDEST_SIDE_BY_SIDE: usize = 40;

/// Both pictures, with `^` wherever they differ.
pub(crate) fn of_rows(expected: &[String], shown: &[String]) -> String {
    let height = expected.len().max(shown.len());
    let lengths = expected.iter().chain(shown).map(|row| row.chars().count());
    let width = lengths.max().unwrap_or(0);
    let marks: Vec<_> = (0..height)
        .map(|y| mark(expected.get(y), shown.get(y), width))
        .collect();
    let blocks = [
        ("expected", expected),
        ("shown", shown),
        ("differences", &marks[..]),
    ]
    .map(|(title, rows)| {
        let framed =
            (0..height).map(|y| rows.get(y).map_or(String::new(), |row| format!("|{row}|")));
        std::iter::once(title.to_owned())
            .chain(framed)
            .collect::<Vec<_>>()
    });
    if width > WIDEST_SIDE_BY_SIDE {
        return blocks.concat().join("\n");
    }
    let [left, middle, right] = &blocks;
    let column = (width + 2).max(left[0].len());
    let rows =
        (0..=height).map(|y| format!("{:column$}  {:column$}  {}", left[y], middle[y], right[y]));
    rows.collect::<Vec<_>>().join("\n")
}

fn mark(expected: Option<&String>, shown: Option<&String>, width: usize) -> String {
    let at = |row: Option<&String>, x| row.and_then(|row| row.chars().nth(x));
    (0..width)
        .map(|x| {
            if at(expected, x) == at(shown, x) {
                ' '
            } else {
                '^'
            }
        })
        .collect()
}
