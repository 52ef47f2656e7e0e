// The site's search, which runs in the page: names as C++ and C# spell them, and the text of the guides.
/* global document, window */
(() => {
  const MAX_RESULTS = 20;
  const MAX_SECTIONS = 6;
  const KEYWORDS = new Map(
    Object.entries({
      bool: "Boolean",
      short: "Int16",
      ushort: "UInt16",
      int: "Int32",
      uint: "UInt32",
      long: "Int64",
      __int64: "Int64",
      ulong: "UInt64",
      float: "Single",
      wchar_t: "Char",
    }),
  );
  /** Among names that match equally well, the lower comes first. */
  const Rank = { type: 0, missingSystemType: 1, member: 2, inherited: 3, missing: 4 };

  const { base } = document.documentElement.dataset;
  const [field, list, status] = ["input", "results", "status"].map((id) => document.getElementById(`tsd-search-${id}`));
  let loading;

  field.addEventListener("focus", load);
  field.addEventListener("input", async () => {
    const index = await load();
    const query = field.value.trim();
    const results = index && query ? search(index, query) : [];
    list.replaceChildren(...results.map(listItem));
    field.setAttribute("aria-activedescendant", list.firstElementChild?.id ?? "");
    if (index) status.textContent = query && results.length === 0 ? `Nothing was found for "${query}".` : "";
  });

  /** The index is large, so it is loaded only when someone searches. */
  function load() {
    return (loading ??= new Promise((resolve) => {
      const script = document.createElement("script");
      script.src = `${base}assets/search-index.js`;
      script.onload = () => {
        status.textContent = "";
        resolve({ ...window.searchIndex, names: namesIn(window.searchIndex) });
      };
      script.onerror = () => {
        status.textContent = "The search index could not be loaded.";
        resolve(undefined);
      };
      document.head.append(script);
    }));
  }

  function namesIn({ pages, missingTypes, missingGuide, missingAnchor }) {
    const names = [];
    const add = (title, url, rank, note) => names.push({ title, key: `.${title.toLowerCase()}`, url, rank, note });
    for (const { name, url, own, inherited, missing } of pages) {
      const resolve = (link) => (link.startsWith("#") ? url + link : link);
      add(name, url, Rank.type);
      for (const member in own) add(`${name}.${member}`, resolve(own[member]), Rank.member);
      for (const member in inherited) add(`${name}.${member}`, resolve(inherited[member]), Rank.inherited);
      for (const member of missing) {
        const note = "Not in tscorlib. Use another member, or write this one yourself.";
        add(`${name}.${member}`, `${url}#${missingAnchor}`, Rank.missing, note);
      }
    }
    for (const name of missingTypes) {
      const rank = name.startsWith("System.") ? Rank.missingSystemType : Rank.missing;
      add(name, missingGuide, rank, "Not in tscorlib. Use a module of Node or npm, or write the type yourself.");
    }
    return names;
  }

  function search(index, query) {
    const name = dottedName(query);
    const sections = sectionsWith(index.sections, query);
    if (!name) return sections;
    const key = name.toLowerCase();
    const matches = index.names.filter((each) => each.key.includes(key));
    const exact = exactMatches(matches, name);
    const lateness = (each) => (each.note ? 2 : 0) + (each.key.includes(`.${key}`) ? 0 : 1);
    const partial = matches
      .filter((each) => !each.key.endsWith(`.${key}`))
      .sort((a, b) => lateness(a) - lateness(b) || byRank(a, b));
    const named = matches.length > 0 ? exact.slice(0, MAX_RESULTS - sections.length) : ownersOf(index.names, name);
    return [...named, ...sections, ...partial].slice(0, MAX_RESULTS);
  }

  /** `gcnew List<int>^` is `List`, and `int::Parse(s)` is `Int32.Parse`. */
  function dottedName(query) {
    return query
      .replace(/<.*>|[<(].*|`\d+|[\^*&%;[\]]|^(gc)?new\s+|^using\s+(namespace\s+)?/g, "")
      .replace(/\s*(::|->|\/)\s*/g, ".")
      .replace(/\.(get|set|add|remove)_/, ".")
      .trim()
      .replace(/^\./, "")
      .replace(/^\w+/, (word) => KEYWORDS.get(word) ?? word);
  }

  function exactMatches(names, name) {
    const ending = `.${name.toLowerCase()}`;
    const otherCase = (each) => (each.title.endsWith(name) ? 0 : 1);
    return names.filter(({ key }) => key.endsWith(ending)).sort((a, b) => otherCase(a) - otherCase(b) || byRank(a, b));
  }

  function byRank(a, b) {
    return a.rank - b.rank || a.title.length - b.title.length;
  }

  /** For a member that is not in the index: its type, which is missing or has no such member. */
  function ownersOf(names, name) {
    const [, owner, member] = /^(.+)\.(\w+)$/.exec(name) ?? [];
    if (!owner) return [];
    return exactMatches(names, owner)
      .filter(({ rank }) => rank !== Rank.member && rank !== Rank.inherited)
      .map((type) => ({ ...type, note: type.note ?? `${member} is not in tscorlib. See what this page has instead.` }));
  }

  /** The sections of the guides that hold each word of the query, those with the most mentions first. */
  function sectionsWith(sections, query) {
    const words = query.split(/\s+/).map((word) => word.replace(/\W/g, "\\$&"));
    const patterns = words.map((word) => new RegExp(`(?<!\\w)${word}(?!\\w)`, "gi"));
    return sections
      .map((section) => ({
        ...section,
        count: Math.min(...patterns.map((each) => section.text.match(each)?.length ?? 0)),
      }))
      .filter(({ count }) => count > 0)
      .sort((a, b) => b.count - a.count)
      .slice(0, MAX_SECTIONS)
      .map(({ title, url, text }) => {
        const at = text.search(patterns[0]);
        return { title, url, note: `…${text.slice(Math.max(0, at - 40), at + 80)}…` };
      });
  }

  function listItem({ title, url, note }, position) {
    const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const link = element("a", { href: base + url, tabIndex: -1 });
    link.append(element("span", { className: "text", textContent: title }));
    if (note) link.append(element("small", { textContent: note }));
    // A link within the page loads nothing, so the dialog would stay open.
    link.addEventListener("click", () => field.closest("dialog").close());
    const item = element("li", { id: `result-${position}`, role: "option", ariaSelected: String(position === 0) });
    item.append(link);
    return item;
  }
})();
