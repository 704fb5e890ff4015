// What the GM and the other players do at the practice table.

const row = (id, pr) => ({ id, pr, custom: "", _pageid: "-page" });

export function gameMaster(database) {
  const { data } = database;
  const showBars = (link, values) => {
    for (const [id, { bar1_link }] of Object.entries(data.tokens))
      if (bar1_link === link) database.put("tokens", id, values);
  };
  const master = {
    row,
    enter(id, pr) {
      const { order } = database;
      database.order = order.some((one) => one.id === id)
        ? order.map((one) => (one.id === id ? { ...one, pr } : one))
        : [...order, row(id, pr)];
    },
    sort: () => (database.order = database.order.toSorted((first, second) => second.pr - first.pr)),
    startFight() {
      const rolls = { "-t-dorn": 14, "-t-goblin": 9, "-t-spy": 5 };
      const party = data.tokens["-t-goblin"] ? rolls : { "-t-mira": 14, "-t-vale": 9 };
      for (const [id, pr] of Object.entries(party)) master.enter(id, pr);
      master.sort();
      database.put("campaign", "root", { initiativepage: "-page" });
    },
    endFight: () => database.put("campaign", "root", { initiativepage: false, turnorder: "" }),
    next() {
      const [first, second, ...rest] = database.order;
      if (second)
        database.order = [
          second.formula ? { ...second, pr: Number(second.pr) + Number(second.formula) } : second,
          ...rest,
          first,
        ];
    },
    back() {
      const { order } = database;
      database.order = [...order.slice(-1), ...order.slice(0, -1)];
    },
    hurt(id, damage) {
      const { represents, bar1_link: link, bar1_value } = data.tokens[id];
      const current = Math.max(0, bar1_value - damage);
      if (!link) return database.put("tokens", id, { bar1_value: `${current}` });
      showBars(link, { bar1_value: `${current}` });
      if (link !== "hp") return database.put("attributes", link, { current: `${current}` });
      const { hp } = JSON.parse(data.characters[represents].custom_meta1);
      database.put("characters", represents, { custom_meta1: JSON.stringify({ hp: { ...hp, current } }) });
    },
    toggleMarker(id, tag) {
      const markers = data.tokens[id].statusmarkers.split(",").filter(Boolean);
      const others = markers.filter((marker) => marker.split("@")[0] !== tag);
      database.put("tokens", id, {
        statusmarkers: (others.length < markers.length ? others : [...markers, tag]).join(),
      });
    },
    move: (id) => database.put("tokens", id, { top: data.tokens[id].top === 70 ? 140 : 70 }),
  };
  return master;
}
