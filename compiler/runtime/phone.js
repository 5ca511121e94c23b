// Three digits or more with the usual punctuation, and perhaps an extension.
import { rules } from './validation.js';

const PHONE = /^\s*\(?\+?(?:[\s()./-]*\d){3,}\)?(?:\s*(?:x|ext\.?)\s*\d+)?\s*$/;

rules.push(({ type, value }) => type === 'tel' && !PHONE.test(value) && ['phone']);
