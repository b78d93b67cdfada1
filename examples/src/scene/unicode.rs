//! The weather in cities that spell their names in four scripts.

use charlcd_terminal::ui::Align;
use charlcd_terminal::{Region, Size, TextScreen};

use super::play::Scene;
use super::props::put;

const FRAMES_A_PAGE: u32 = 60;

/// Each four in a row need at most eight CGRAM glyphs, with the module's own ROM.
const CITIES: [(&str, i8); 16] = [
    ("Łódź", 21),
    ("Київ", 24),
    ("Zürich", 18),
    ("Győr", 23),
    ("Αθήνα", 31),
    ("Plzeň", 19),
    ("İzmir", 33),
    ("Málaga", 29),
    ("トウキョウ", 26),
    ("Nîmes", 27),
    ("Århus", 16),
    ("Köln", 20),
    ("София", 25),
    ("Tromsø", 9),
    ("Rīga", 17),
    ("Évora", 30),
];

pub(super) struct Weather;

/// The `count` entries that show at `frame`, each `width` characters long.
fn page(frame: u32, count: u8, width: u8) -> impl Iterator<Item = String> {
    let first = (frame / FRAMES_A_PAGE) as usize * usize::from(count) % CITIES.len();
    let room = usize::from(width) - 4;
    let entry = move |(city, degrees): &(&str, i8)| format!("{city:room$}{degrees:2}°C");
    CITIES.iter().skip(first).take(count.into()).map(entry)
}

impl Scene for Weather {
    fn draw(&mut self, screen: &mut impl TextScreen, frame: u32) {
        let Size { columns, rows } = screen.size();
        screen.clear();
        match columns {
            // The entry wraps, which puts the temperature under the city.
            ..16 => page(frame, 1, 16).for_each(|entry| screen.write_str(&entry)),
            16..40 => page(frame, rows, columns).for_each(|entry| screen.write_str(&entry)),
            40.. => {
                for (index, entry) in (0..).zip(page(frame, 2 * rows, 17)) {
                    let left = index % 2 * 23;
                    put(
                        screen,
                        Region::row(index / 2).with_columns(left..left + 17),
                        Align::Left,
                        entry,
                    );
                }
            }
        }
    }
}
