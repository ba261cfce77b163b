import { ArgumentError, NumericRangeError } from "../../concepts/errors.js";
import { show } from "../../concepts/guards.js";

/** 2^53 - 1. Whole numbers up to this add and subtract exactly, and a result above it is seen to be above it. */
export const MAX_EXACT = Number.MAX_SAFE_INTEGER;

/** The numbers that an input may be. NaN is never one. */
export interface NumberRule {
  readonly least: number;
  readonly most: number;
  /** Completes "use …" in an error message. */
  readonly wording: string;
}

const LARGEST = Number.MAX_VALUE;
const LOWEST = -LARGEST;
export const FINITE: NumberRule = { least: LOWEST, most: LARGEST, wording: "a finite number" };
export const FINITE_NON_NEGATIVE: NumberRule = { least: 0, most: LARGEST, wording: "a finite number from 0 up" };
export const NON_NEGATIVE: NumberRule = { least: 0, most: Infinity, wording: "a number from 0 up, or Infinity" };
export const FINITE_OR_INFINITY: NumberRule = {
  least: LOWEST,
  most: Infinity,
  wording: "a finite number or Infinity",
};
export const ANY_NUMBER: NumberRule = { least: -Infinity, most: Infinity, wording: "a number" };

/** Whether a value, of whatever type at run time, is a number that the rule allows. */
export function obeys(value: unknown, rule: NumberRule): value is number {
  return typeof value === "number" && value >= rule.least && value <= rule.most;
}

/**
 * The error for a value that breaks a rule.
 * @param what - Such as "the capacity of arc 7".
 */
export function badNumber(method: string, what: string, value: unknown, rule: NumberRule): ArgumentError {
  return new ArgumentError(`${method}: ${what} is ${show(value)}; use ${rule.wording}`);
}

/** Throws unless the value is a number that the rule allows. */
export function requireNumber(value: unknown, rule: NumberRule, what: string, method: string): void {
  if (!obeys(value, rule)) throw badNumber(method, what, value, rule);
}

/** The error for a quantity that would leave the range of exact arithmetic. */
export function outOfRange(method: string, what: string, remedy: string): NumericRangeError {
  return new NumericRangeError(`${method}: ${what} may pass 2^53 - 1, beyond which sums are not exact; ${remedy}`);
}

/** Whether every value is a whole number or infinite. */
export function allWhole(values: Float64Array): boolean {
  for (let index = 0; index < values.length; index++) if (Math.floor(values[index]) !== values[index]) return false;
  return true;
}

/** The sum of the absolute values. */
export function sumOfSizes(values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += Math.abs(values[index]);
  return sum;
}
