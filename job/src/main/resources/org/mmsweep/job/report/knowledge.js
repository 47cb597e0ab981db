// The persons, and the vehicles that take no part, by what one participant knows of them.
'use strict';

const roadUsers = DATA.schedule.road_users.map((user, i) => {
  const seers = DATA.schedule.participants.filter((_, p) => user.known_at[p] === 0);
  const box = DATA.road_users[i];
  const shape = user.kind === 'person' ? svg('circle', {r: 4, class: 'user'}) : vehicleShape(box, {class: 'user'});
  shape.classList.toggle('unseen', !seers.length);
  withTip(shape, `${user.kind} ${user.id}, ${box.height_m} m high, seen by ${seers.join(', ') || 'nobody'}`);
  return {...user, unseen: !seers.length, shape, drawing: user.kind === 'person' ? markerAt(box, shape) : shape};
});

/** Without a participant, whose number is then -1, only those whom nobody sees are marked. */
function drawRoadUsers(participant, tau) {
  const counts = {seen: 0, told: 0, hidden: 0};
  for (const {known_at, unseen, shape} of roadUsers) {
    const since = known_at[participant] ?? Infinity;
    const state = since === 0 ? 'seen' : since <= tau ? 'told' : 'hidden';
    counts[state]++;
    Object.keys(counts).forEach(name => shape.classList.toggle(name, name === state && (participant >= 0 || unseen)));
  }
  const unseen = roadUsers.filter(user => user.unseen).length;
  $('knows').textContent = participant < 0 ? `Road users: ${roadUsers.length}, of whom nobody sees ${unseen}.` :
    `Road users: ${roadUsers.length}. It sees ${counts.seen} and has been told of ${counts.told}. Still hidden: ${counts.hidden}, of whom nobody sees ${unseen}.`;
}
