use egui::{Key, PointerButton, pos2};

use super::driver::*;
use crate::app::Action;
use crate::commands::Command;

struct Dice(u64);

impl Dice {
    fn roll(&mut self, sides: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % sides
    }
}

/// `MONKEY_ACTIONS` makes the run longer.
#[test]
fn random_use_never_panics_and_always_undoes_to_the_original_bytes() {
    use Command::*;
    let actions: usize = std::env::var("MONKEY_ACTIONS").map_or(900, |count| count.parse().unwrap());
    let leaves_or_writes = |command: &Command| {
        matches!(
            command,
            NewProject
                | Open
                | Save
                | SaveAs
                | Export
                | CloseProject
                | Quit
                | Compile
                | Publish
                | OpenInBrowser
                | Scale(_)
                | DeleteForm
                | CloseForm
        )
    };
    let commands: Vec<_> = Command::all().into_iter().filter(|command| !leaves_or_writes(command)).collect();
    for seed in 0..actions as u64 / 150 {
        let (mut d, mut dice) = (Driver::with(THREE), Dice(seed));
        let files = |d: &Driver| {
            d.session().project.files().map(|file| (file.path.clone(), file.bytes.clone())).collect::<Vec<_>>()
        };
        let original = files(&d);
        for _ in 0..150 {
            let mut spot =
                |left: usize, width: usize| pos2((left + dice.roll(width)) as f32, (105 + dice.roll(640)) as f32);
            let (anywhere, on_canvas, elsewhere) = (spot(0, 1440), spot(300, 560), spot(260, 850));
            match dice.roll(12) {
                0 => d.click_at(anywhere),
                1 | 2 => d.clicks_at(on_canvas, PointerButton::Primary, 1 + dice.roll(2)),
                3 | 4 => d.drag(on_canvas, elsewhere),
                5 => d.drag(anywhere, elsewhere),
                6 => d.write(["7", "x", "<", "${", " ", "é"][dice.roll(6)]),
                7 => d.hold([NONE, NONE, SHIFT, ALT, CTRL][dice.roll(5)]),
                _ => {
                    let ctx = d.harness.ctx.clone();
                    let app = d.harness.state_mut();
                    app.dialogs.clear();
                    if dice.roll(3) == 0 {
                        app.perform(&ctx, Action::Run(Show(crate::session::View::Design)));
                    }
                    app.perform(&ctx, Action::Run(commands[dice.roll(commands.len())]));
                    d.frame();
                }
            }
            for file in d.session().project.files().filter(|file| file.document().is_some()) {
                assert!(jbml_model::xml::Document::parse(&file.bytes).is_ok(), "seed {seed}");
            }
        }
        d.key(Key::Escape);
        let session = &mut d.harness.state_mut().workbench.as_mut().unwrap().session;
        session.drafts.clear();
        session.travel_to(0).unwrap();
        assert_eq!(files(&d), original, "seed {seed}");
    }
}
