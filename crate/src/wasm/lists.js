// The other half of lists.rs.

/** @param {Uint32Array} parts @param {Uint32Array} lengths */
export function cutIntoLists(parts, lengths) {
  const lists = new Array(lengths.length);
  let next = 0;
  for (let index = 0; index < lists.length; index++) {
    const list = new Array(lengths[index]);
    for (let place = 0; place < list.length; place++) list[place] = parts[next++];
    lists[index] = list;
  }
  return lists;
}
