// An example that asks questions and marks the answers. The key is a formula within each mark, so no cell shows it unasked.
import { digitsOf, FORMATS } from "../../src/sheets/looks";
import type { Answers, Example, Items } from "./example";

interface Question {
  text: string;
  /** The formula of the right answer. */
  key: string;
  /** An answer may be off by one unit of the last digit that this shows. */
  format: string;
  /** At most 255 characters, as for any text in a formula. */
  hint: string;
}

interface Exercise extends Pick<Example, "id" | "title" | "sheet" | "summary" | "source" | "notes"> {
  /** The bands of inputs that the questions are about. */
  inputs: Example["layout"];
  questions: Question[];
}

export const NOT_ANSWERED = "not answered";
const NO_KEY = "bad inputs";
const NOT_A_NUMBER = "Type a number. ";
const NO_SIGN = "The digits are right. Type them again with a % sign.";

const HOW_TO_ANSWER =
  "Type a number or a formula in each empty yellow cell, and a percentage with its % sign. The label says how close you must come. A wrong answer, or a question mark, brings a hint.";

export function exercise({ inputs, questions, notes, ...heading }: Exercise): Example {
  return {
    ...heading,
    notes: [HOW_TO_ANSWER, ...notes],
    highlights: { marks: { right: "green", wrong: "red", [NO_KEY]: "amber" } },
    layout: [
      ...inputs,
      { title: "Questions", name: "marks", questions: questions.map(marked) },
      {
        title: "Score",
        items: [
          {
            name: "score",
            label: `Right, of ${questions.length}`,
            formula: 'COUNTIF(marks, "right")',
            format: FORMATS.count,
          },
        ],
      },
      answerKey(questions),
    ],
  };
}

function marked({ text, key, format, hint }: Question, at: number): Answers["questions"][number] {
  const name = `answer${at + 1}`;
  const isRight = (answer: string): string => `ABS(${answer} - (${key})) <= 10 ^ -${digitsOf(format)}`;
  const byKey = `IFERROR(IF(${isRight(name)}, "right", "wrong"), "${NO_KEY}")`;
  const method = `"${hint.replaceAll('"', '""')}"`;
  // In the workbench, 2.3 typed into a cell that shows a percentage is 230%.
  const forNumber = format.includes("%") ? `IF(${isRight(`${name} / 100`)}, "${NO_SIGN}", ${method})` : method;
  const advice = `IF(ISNUMBER(${name}), ${forNumber}, "${NOT_A_NUMBER}" & ${method})`;
  return {
    text,
    label: `Answer, within ${format.replace("#,##", "").replace(/0(%?)$/, "1$1")}`,
    name,
    format,
    mark: `IF(ISBLANK(${name}), "${NOT_ANSWERED}", IF(ISNUMBER(${name}), ${byKey}, "wrong"))`,
    hint: { formula: `IF(${name}.mark = "wrong", ${advice}, "")`, longest: NOT_A_NUMBER + hint },
  };
}

function answerKey(questions: readonly Question[]): Items {
  return {
    title: "For the trainer: enter yes to see the answers",
    items: [
      { name: "showKey", label: "Show the answers", value: "no" },
      ...questions.map(({ key, format }, at) => ({
        name: `key${at + 1}`,
        label: `Question ${at + 1}`,
        formula: `IF(LOWER(TRIM(showKey)) = "yes", ${key}, "")`,
        format,
      })),
    ],
  };
}
