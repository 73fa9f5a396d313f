//! A rule written out: as text that reads back the same, or as TeX; in symbols, or in the numbers
//! of one set.

use itertools::Itertools;

use super::evaluate::Evaluator;
use super::syntax::{
    Amount, Condition, Connective, Function, Loop, Operator, Quantifier, Relation,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OutputFormat {
    Text,
    Tex,
}

/// How tightly a written amount binds, which decides where it needs brackets.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Precedence {
    /// A remainder or a negative, which reads best in brackets beside any other sign.
    Loose,
    Sum,
    Product,
    Atom,
}

#[derive(Clone, Copy)]
pub struct RuleWriter<'a> {
    format: OutputFormat,
    /// With a set, each term that has a value there is written as that value.
    evaluator: Option<Evaluator<'a>>,
}

/// An amount in its plainest spelling.
pub fn plainly(amount: &Amount) -> String {
    RuleWriter::new(OutputFormat::Text, None).amount(amount).0
}

impl<'a> RuleWriter<'a> {
    pub fn new(format: OutputFormat, evaluator: Option<Evaluator<'a>>) -> Self {
        Self { format, evaluator }
    }

    pub fn condition(self, condition: &Condition) -> String {
        match condition {
            Condition::Chain(first, links) => {
                let link = |(relation, next): &(Relation, Amount)| {
                    format!(" {} {}", self.relation(*relation), self.amount(next).0)
                };
                self.amount(first).0 + &links.iter().map(link).join("")
            }
            Condition::Member(number, is_in) => {
                let sign = match is_in {
                    true => self.pick("in", r"\in"),
                    false => self.pick("not in", r"\notin"),
                };
                format!("{} {sign} {}", self.amount(number).0, self.words("set"))
            }
            Condition::Not(inner) => self.words("not ") + &self.bracketed(inner),
            Condition::Joined(connective, parts) => {
                let word = match connective {
                    Connective::And => self.pick(" and ", r"\mathrel{\;\text{and}\;}"),
                    Connective::Or => self.pick(" or ", r"\mathrel{\;\text{or}\;}"),
                };
                let part = |part: &Condition| match part {
                    Condition::Joined(..) | Condition::Quantified(..) => self.bracketed(part),
                    _ => self.condition(part),
                };
                parts.iter().map(part).join(word)
            }
            Condition::Quantified(quantifier, each) => {
                let Loop { letter, body, .. } = &**each;
                let settled = self
                    .evaluator
                    .filter(|evaluator| evaluator.is_settled_around(*letter));
                let deciding = settled.and_then(|evaluator| evaluator.deciding(*quantifier, each));
                if let Some((evaluator, value)) = settled.zip(deciding) {
                    let writer = Self::new(self.format, Some(evaluator.with(*letter, value)));
                    let (at, body) = (self.words("at "), writer.body(body));
                    return format!("{at}{} = {value}{body}", letter.name);
                }
                let word = match quantifier {
                    Quantifier::Some => self.pick("some ", r"\text{for some }"),
                    Quantifier::All => self.pick("all ", r"\text{for all }"),
                };
                format!("{word}{}{}", self.letter(each), self.body(body))
            }
        }
    }

    /// A letter with its range.
    fn letter(self, Loop { letter, range, .. }: &Loop) -> String {
        let Some([first, last]) = range else {
            return letter.name.to_string();
        };
        let (word, dots) = (self.pick(" in ", " = "), self.pick("..", r", \dots, "));
        let (first, last) = (self.amount(first).0, self.amount(last).0);
        format!("{}{word}{first}{dots}{last}", letter.name)
    }

    fn body(self, body: &Condition) -> String {
        self.pick(": ", r"\text{:}\;\; ").to_owned() + &self.condition(body)
    }

    /// The brackets are set as text, because TeX cannot break a line inside a pair that it sizes.
    fn bracketed(self, condition: &Condition) -> String {
        self.words("(") + &self.condition(condition) + &self.words(")")
    }

    fn amount(self, amount: &Amount) -> (String, Precedence) {
        let index = |index| self.amount(index).0;
        let term = match (
            amount,
            self.evaluator.and_then(|evaluator| evaluator.value(amount)),
        ) {
            (Amount::Negated(inner), _) => {
                return (
                    format!("-{}", self.at_least(Precedence::Atom, inner)),
                    Precedence::Loose,
                );
            }
            (Amount::Combined(left, operator, right), _) => {
                return self.combined(left, *operator, right);
            }
            (Amount::Call(function, arguments), _) => {
                let name = self.words(match function {
                    Function::Abs => "abs",
                    Function::Floor => "floor",
                    Function::Min => "min",
                    Function::Max => "max",
                });
                format!("{name}({})", arguments.iter().map(index).join(", "))
            }
            (_, Some(value)) => value.to_string(),
            (Amount::Whole(value), _) => value.to_string(),
            (Amount::Letter(letter), _) => letter.name.to_string(),
            (Amount::M, _) => "m".to_owned(),
            (Amount::S1, _) => self.pick("S1", "S_{1}").to_owned(),
            (Amount::S2, _) => self.pick("S2", "S_{2}").to_owned(),
            // As mere text beside a sign, it would lose the space around that sign.
            (Amount::Odds, _) => self.pick("odds", r"\mathrm{odds}").to_owned(),
            (Amount::Evens, _) => self.pick("evens", r"\mathrm{evens}").to_owned(),
            (Amount::Count(each), _) => {
                let (open, close) = (self.words("count("), self.words(")"));
                format!(
                    "{open}{}{}{close}",
                    self.letter(each),
                    self.body(&each.body)
                )
            }
            (Amount::Ways(i), _) => format!("{}({})", self.words("ways"), index(i)),
            (Amount::B(i), _) => match self.format {
                OutputFormat::Text => format!("b({})", index(i)),
                OutputFormat::Tex => format!("b_{{{}}}", index(i)),
            },
            (Amount::Sum(i, j), _) => match self.format {
                OutputFormat::Text => format!("sum({}, {})", index(i), index(j)),
                OutputFormat::Tex => format!(r"(b_{{{}}} + \dots + b_{{{}}})", index(i), index(j)),
            },
        };
        (term, Precedence::Atom)
    }

    fn combined(self, left: &Amount, operator: Operator, right: &Amount) -> (String, Precedence) {
        use Precedence::{Atom, Loose, Product, Sum};
        let (sign, precedence, [left_bond, right_bond]) = match operator {
            Operator::Over if self.format == OutputFormat::Tex => {
                let (above, below) = (self.amount(left).0, self.amount(right).0);
                return (format!(r"\frac{{{above}}}{{{below}}}"), Atom);
            }
            Operator::Plus => (" + ", Sum, [Sum, Product]),
            Operator::Minus => (" - ", Sum, [Sum, Product]),
            Operator::Times => (self.pick(" * ", r" \cdot "), Product, [Product, Atom]),
            Operator::Over => (" / ", Product, [Product, Atom]),
            Operator::Modulo => (self.pick(" % ", r" \bmod "), Loose, [Atom, Atom]),
        };
        let is_multiple = operator == Operator::Times && matches!(left, Amount::Whole(_));
        let left = self.at_least(left_bond, left);
        let right = self.at_least(right_bond, right);
        let is_symbol = right.starts_with(|c: char| c.is_ascii_alphabetic() || c == '(');
        let sign = if is_multiple && is_symbol { "" } else { sign };
        (format!("{left}{sign}{right}"), precedence)
    }

    /// In brackets, unless it binds at least this tightly.
    fn at_least(self, needed: Precedence, amount: &Amount) -> String {
        match self.amount(amount) {
            (text, precedence) if precedence < needed => format!("({text})"),
            (text, _) => text,
        }
    }

    fn relation(self, relation: Relation) -> &'static str {
        match relation {
            Relation::Less => "<",
            Relation::AtMost => self.pick("<=", r"\le"),
            Relation::Equal => "=",
            Relation::Unequal => self.pick("!=", r"\ne"),
            Relation::AtLeast => self.pick(">=", r"\ge"),
            Relation::Greater => ">",
        }
    }

    fn words(self, words: &str) -> String {
        match self.format {
            OutputFormat::Text => words.to_owned(),
            OutputFormat::Tex => format!(r"\text{{{words}}}"),
        }
    }

    fn pick(self, text: &'static str, tex: &'static str) -> &'static str {
        match self.format {
            OutputFormat::Text => text,
            OutputFormat::Tex => tex,
        }
    }
}
