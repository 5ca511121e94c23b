// Chooses among the languages that a form was compiled in.
import { local } from './core.js';

local.fileOf = (name, wanted = '') => {
  const offered = Object.hasOwn(project.languages, name) ? project.languages[name] : [];
  const subtags = (/** @type {string} */ tag) => tag.toLowerCase().split(/[-_]/);
  const own = subtags(wanted);
  // For `de-CH` that itself is best, then `de`, then `de-AT`.
  const scores = offered.map(subtags).map((tag) => (tag[0] === own[0] ? (tag.every((part) => own.includes(part)) ? 1 + tag.length : 1) : 0));
  const best = scores.indexOf(Math.max(...scores));
  return best > 0 ? `${name}.${offered[best]}` : name;
};
