//! Steering the search by hand, a number at a time.

use super::Stepper;
use crate::rules::{Effect, Rule};
use crate::search::equation;
use crate::subset::Index;

/// Why the search cannot take a number as the next partner.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PickError {
    /// The index is past the end of the set.
    #[error("That number is not in the set.")]
    Unknown,
    /// A rule has ended the branch.
    #[error("{0} allows no more triples here. Press a used number to take its triple back.")]
    Cut(Rule),
    /// It is the smallest number itself.
    #[error("{0} is the smallest number left, so it goes next. Press a number to add to it.")]
    Smallest(String),
    /// The sum, written out, is not among the numbers left.
    #[error("{0}, which is not among the numbers left.")]
    NoSum(String),
    /// The triple adds up, but a rule leaves it out.
    #[error("{1} adds up, but {0} shows that no partition follows from it.")]
    RuledOut(Rule, String),
}

#[doc(hidden)]
impl Stepper {
    /// Takes the number with this index as the partner of the smallest one left. If it is placed
    /// already, this goes back to the moment before its triple.
    ///
    /// ```
    /// use sumtriples_core::{numbers::Numbers, rules::Rules, search::Stepper};
    ///
    /// let mut stepper = Stepper::new(&Numbers::classic(4)?, Rules::BASIC)?;
    /// stepper.pick(4)?;
    /// assert_eq!(stepper.step().action, "Place 1 + 5 = 6");
    /// let refusal = stepper.pick(3).unwrap_err().to_string();
    /// assert_eq!(refusal, "2 + 4 = 6, which is not among the numbers left.");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn pick(&mut self, index: u32) -> Result<(), PickError> {
        let placed = self.cursor.placed();
        let Some(depth) = placed.iter().position(|triple| triple.contains(&index)) else {
            self.check_partner(index)?;
            self.jump(|cursor| cursor.enter(index));
            return Ok(());
        };
        self.jump(|cursor| {
            while cursor.depth() > depth {
                cursor.leave();
            }
        });
        Ok(())
    }

    fn check_partner(&self, index: u32) -> Result<(), PickError> {
        let (numbers, visit) = (&self.numbers, self.cursor.current());
        let values = numbers.values();
        let partner = values.get(index as usize).ok_or(PickError::Unknown)?;
        if visit.partners.contains(Index(index)) {
            return Ok(());
        }
        let smallest = visit.node.smallest().0;
        let sum = values[smallest as usize] + partner;
        let place_of_sum = self.cursor.left().find(|&at| values[at as usize] == sum);
        let [x, y] = [smallest, index].map(|index| numbers.label(index));
        Err(match (visit.firing, place_of_sum) {
            (Some(firing), _) if firing.effect() == Effect::Cut => PickError::Cut(firing.rule()),
            _ if index == smallest => PickError::Smallest(x.to_owned()),
            (Some(firing), Some(z)) => {
                PickError::RuledOut(firing.rule(), equation(numbers, [smallest, index, z]))
            }
            _ => PickError::NoSum(format!("{x} + {y} = {}", numbers.show(sum))),
        })
    }
}
