const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
const CHARACTERS = Object.fromEntries(Object.entries(ENTITIES).map(([character, entity]) => [entity, character]));

export const escaped = (text) => String(text).replace(/[&<>"']/g, (character) => ENTITIES[character]);

/** What a reader sees of HTML that we wrote. */
export function textOf(html) {
  return html
    .replace(/<\/(td|th|dt|dd|p|li)>/g, " ")
    .replace(/<[^>]*>/g, "")
    .replace(/&#?\w+;/g, (entity) => CHARACTERS[entity] ?? entity)
    .replace(/\s+/g, " ")
    .trim();
}
