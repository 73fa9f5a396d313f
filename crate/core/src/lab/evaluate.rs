//! What a rule says of one set.

use std::cmp::Ordering;
use std::ops::Range;

use super::exact::Exact;
use super::parse::MAX_QUANTIFIERS;
use super::syntax::{
    Amount, Condition, Connective, Function, Letter, Loop, Operator, Quantifier, Relation,
};

/// Evaluates a rule on one set of rising numbers, with values for the letters in use.
#[derive(Clone, Copy)]
pub struct Evaluator<'a> {
    set: &'a [u64],
    /// By depth. A letter has no value in a formula that is written out for all its values.
    letters: [Option<u32>; MAX_QUANTIFIERS],
}

impl<'a> Evaluator<'a> {
    pub fn of(set: &'a [u64]) -> Self {
        let letters = [None; _];
        Self { set, letters }
    }

    pub fn with(mut self, letter: Letter, value: u32) -> Self {
        self.letters[letter.depth] = Some(value);
        self
    }

    pub fn with_letters(self, values: [u32; MAX_QUANTIFIERS]) -> Self {
        let letters = values.map(Some);
        Self { letters, ..self }
    }

    /// Whether every letter that encloses this one has a value.
    pub fn is_settled_around(&self, letter: Letter) -> bool {
        self.letters[..letter.depth].iter().all(Option::is_some)
    }

    pub fn holds(&self, condition: &Condition) -> bool {
        match condition {
            Condition::Chain(first, links) => self.follow(first, links).is_some(),
            Condition::Member(number, is_in) => self.contains(number) == Some(*is_in),
            Condition::Not(inner) => !self.holds(inner),
            Condition::Joined(Connective::And, parts) => parts.iter().all(|part| self.holds(part)),
            Condition::Joined(Connective::Or, parts) => parts.iter().any(|part| self.holds(part)),
            Condition::Quantified(quantifier, each) => {
                let is_decided = self.deciding(*quantifier, each).is_some();
                is_decided == (*quantifier == Quantifier::Some)
            }
        }
    }

    /// The first value that makes `some` true, or `all` false.
    pub fn deciding(&self, kind: Quantifier, each: &Loop) -> Option<u32> {
        let wanted = kind == Quantifier::Some;
        (self.values(each)).find(|&value| self.with(each.letter, value).holds(&each.body) == wanted)
    }

    /// The values that a letter takes.
    pub fn values(&self, each: &Loop) -> Range<u32> {
        match &each.range {
            None => 1..self.set.len() as u32 + 1,
            Some(range) => self.with(each.letter, 0).within(range).unwrap_or(0..0),
        }
    }

    /// The value at the end of a chain, if every link holds.
    fn follow(&self, first: &Amount, links: &[(Relation, Amount)]) -> Option<Exact> {
        (links.iter()).try_fold(self.value(first)?, |left, (relation, next)| {
            let right = self.value(next)?;
            relation.allows(left.compare(&right)).then_some(right)
        })
    }

    /// `None` if an index is outside the set, or a divisor is zero.
    pub fn value(&self, amount: &Amount) -> Option<Exact> {
        let (set, m) = (self.set, self.set.len() / 3);
        let count = |count: usize| Exact::whole(count as u64);
        Some(match amount {
            Amount::Whole(value) => Exact::whole(*value),
            Amount::Letter(letter) => Exact::whole(self.letters[letter.depth]?),
            Amount::M => count(m),
            Amount::S1 => total(&set[..2 * m]),
            Amount::S2 => total(&set[2 * m..]),
            Amount::Odds => count(set.iter().filter(|&value| value % 2 == 1).count()),
            Amount::Evens => count(set.iter().filter(|&value| value % 2 == 0).count()),
            Amount::B(index) => Exact::whole(set[self.place(index)?]),
            Amount::Ways(index) => count(ways(set, self.place(index)?)),
            Amount::Sum(first, last) => {
                let places = self.place(first)?..=self.place(last)?;
                total(set.get(places).unwrap_or_default())
            }
            Amount::Negated(inner) => count(0).apply(Operator::Minus, &self.value(inner)?)?,
            Amount::Combined(left, operator, right) => {
                self.value(left)?.apply(*operator, &self.value(right)?)?
            }
            Amount::Call(function, arguments) => self.call(*function, arguments)?,
            Amount::Count(each) => count(self.count(each)?),
        })
    }

    /// Where an index points, from 0.
    pub fn place(&self, index: &Amount) -> Option<usize> {
        let place = usize::try_from(self.value(index)?.as_whole()? - 1).ok()?;
        (place < self.set.len()).then_some(place)
    }
}

/// The rarer forms. Inlined, they would slow every call of `holds` and `value`.
impl Evaluator<'_> {
    #[inline(never)]
    fn within(&self, [first, last]: &[Amount; 2]) -> Option<Range<u32>> {
        let end = |relation: Relation, bound: Exact| {
            let is_before = |&index: &u32| relation.allows(Exact::whole(index).compare(&bound));
            1 + (1..=self.set.len() as u32).take_while(is_before).count() as u32
        };
        Some(end(Relation::Less, self.value(first)?)..end(Relation::AtMost, self.value(last)?))
    }

    #[inline(never)]
    fn contains(&self, number: &Amount) -> Option<bool> {
        let number = self.value(number)?;
        let order = |&member: &u64| Exact::whole(member).compare(&number);
        Some(self.set.binary_search_by(order).is_ok())
    }

    #[inline(never)]
    fn call(&self, function: Function, arguments: &[Amount]) -> Option<Exact> {
        let first = self.value(&arguments[0])?;
        let best = |better: Ordering| {
            arguments[1..].iter().try_fold(first.clone(), |best, next| {
                let next = self.value(next)?;
                Some(if next.compare(&best) == better {
                    next
                } else {
                    best
                })
            })
        };
        let (zero, one) = (Exact::whole(0), Exact::whole(1));
        match function {
            Function::Abs if first.compare(&zero).is_lt() => zero.apply(Operator::Minus, &first),
            Function::Abs => Some(first),
            Function::Floor => first.apply(Operator::Minus, &first.apply(Operator::Modulo, &one)?),
            Function::Min => best(Ordering::Less),
            Function::Max => best(Ordering::Greater),
        }
    }

    #[inline(never)]
    fn count(&self, each: &Loop) -> Option<usize> {
        let holds = |&value: &u32| self.with(each.letter, value).holds(&each.body);
        (self.is_settled_around(each.letter)).then(|| self.values(each).filter(holds).count())
    }
}

impl Relation {
    fn allows(self, order: Ordering) -> bool {
        match self {
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Equal => order.is_eq(),
            Self::Unequal => order.is_ne(),
            Self::AtLeast => order.is_ge(),
            Self::Greater => order.is_gt(),
        }
    }
}

fn total(values: &[u64]) -> Exact {
    Exact::whole(values.iter().map(|&value| i128::from(value)).sum::<i128>())
}

/// How many triples hold the number at this place, as their sum or as a summand.
fn ways(set: &[u64], place: usize) -> usize {
    let (number, smaller, larger) = (set[place], &set[..place], &set[place + 1..]);
    let is_member = |value: u64| set.binary_search(&value).is_ok();
    let lesser_summands = smaller.iter().take_while(|&&x| x < number - x);
    let as_sum = lesser_summands.filter(|&&x| is_member(number - x));
    let partners = larger.iter().map(|z| z - number);
    as_sum.count() + partners.filter(|&y| y != number && is_member(y)).count()
}
