// An application: simulate a build farm under three scheduling policies. Teams submit pipelines of jobs that
// depend on each other, and machines break down while they run them.
"use strict";
const harness = require("./harness.js");
const { Dice, mix } = require("./dice.js");

const TEAMS = ["compiler", "web", "mobile", "data", "docs"];
const STAGES = ["fetch", "build", "test", "package"];

function Agenda() {
  this.events = [];
  this.added = 0;
}
Agenda.prototype = {
  isEmpty() {
    return this.events.length === 0;
  },
  add(time, event) {
    event.time = time;
    event.order = this.added++;
    let at = this.events.length;
    this.events.push(event);
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (!event.precedes(this.events[parent])) break;
      this.events[at] = this.events[parent];
      at = parent;
    }
    this.events[at] = event;
  },
  next() {
    const first = this.events[0];
    const last = this.events.pop();
    const count = this.events.length;
    if (count === 0) return first;
    let at = 0;
    while (2 * at + 1 < count) {
      let child = 2 * at + 1;
      if (child + 1 < count && this.events[child + 1].precedes(this.events[child])) child++;
      if (!this.events[child].precedes(last)) break;
      this.events[at] = this.events[child];
      at = child;
    }
    this.events[at] = last;
    return first;
  },
};

function Job(team, stage, cores, memory, work) {
  this.team = team;
  this.stage = stage;
  this.cores = cores;
  this.memory = memory;
  this.work = work;
  this.blockers = 0;
  this.followers = [];
  this.machine = null;
  this.attempt = 0;
  this.readySince = 0;
}
Job.prototype = {
  follow(other) {
    other.followers.push(this);
    this.blockers++;
  },
};

function Machine(cores, memory, speed) {
  this.cores = cores;
  this.memory = memory;
  this.speed = speed;
  this.working = true;
  this.jobs = [];
}
Machine.prototype = {
  fits(job) {
    return this.working && job.cores <= this.cores && job.memory <= this.memory;
  },
  take(job) {
    this.cores -= job.cores;
    this.memory -= job.memory;
    this.jobs.push(job);
    job.machine = this;
  },
  release(job) {
    this.cores += job.cores;
    this.memory += job.memory;
    this.jobs.splice(this.jobs.indexOf(job), 1);
    job.machine = null;
  },
};

function Happening() {
  this.time = 0;
  this.order = 0;
}
Happening.prototype = {
  precedes(other) {
    return this.time < other.time || (this.time === other.time && this.order < other.order);
  },
};

function Submission(jobs) {
  Happening.call(this);
  this.jobs = jobs;
}
Submission.prototype = {
  __proto__: Happening.prototype,
  happen(farm) {
    for (const job of this.jobs.filter((job) => job.blockers === 0)) farm.enqueue(job);
  },
};

function Completion(job) {
  Happening.call(this);
  this.job = job;
  this.attempt = job.attempt;
}
Completion.prototype = {
  __proto__: Happening.prototype,
  happen(farm) {
    const job = this.job;
    if (job.attempt !== this.attempt) return;
    job.machine.release(job);
    farm.count(`finished ${job.stage}`, 1);
    for (const follower of job.followers) {
      follower.blockers--;
      if (follower.blockers === 0) farm.enqueue(follower);
    }
  },
};

function Breakdown(machine, duration) {
  Happening.call(this);
  this.machine = machine;
  this.duration = duration;
}
Breakdown.prototype = {
  __proto__: Happening.prototype,
  happen(farm) {
    const machine = this.machine;
    machine.working = false;
    while (machine.jobs.length > 0) {
      const job = machine.jobs[0];
      machine.release(job);
      job.attempt++;
      farm.count("restarted", 1);
      farm.enqueue(job);
    }
    farm.agenda.add(farm.now + this.duration, new Repair(machine));
  },
};

function Repair(machine) {
  Happening.call(this);
  this.machine = machine;
}
Repair.prototype = {
  __proto__: Happening.prototype,
  happen(farm) {
    this.machine.working = true;
    farm.count("repaired", 1);
  },
};

function FirstCome() {}
FirstCome.prototype = {
  rank(job) {
    return job.readySince;
  },
};

function ShortestFirst() {}
ShortestFirst.prototype = {
  rank(job, farm) {
    return job.work * job.cores - 3 * (farm.now - job.readySince);
  },
};

function FairShare() {}
FairShare.prototype = {
  rank(job, farm) {
    return (farm.usage.get(job.team) ?? 0) - 500 * job.followers.length;
  },
};

function Farm(policy, machines) {
  this.policy = policy;
  this.machines = machines;
  this.agenda = new Agenda();
  this.waiting = [];
  this.usage = new Map();
  this.counts = new Map();
  this.now = 0;
  this.delay = 0.5;
}
Farm.prototype = {
  count(name, amount) {
    this.counts.set(name, (this.counts.get(name) ?? 0) + amount);
  },
  enqueue(job) {
    job.readySince = this.now;
    this.waiting.push(job);
  },
  tightestFit(job) {
    let best = null;
    for (const machine of this.machines) {
      if (machine.fits(job) && (best === null || machine.cores < best.cores)) best = machine;
    }
    return best;
  },
  start(job, machine) {
    machine.take(job);
    const duration = Math.ceil(job.work / machine.speed);
    const waited = this.now - job.readySince;
    this.usage.set(job.team, (this.usage.get(job.team) ?? 0) + duration * job.cores);
    this.delay = this.delay * 0.95 + waited * 0.05;
    this.count(`waited ${job.team}`, waited);
    this.count("byte seconds", job.memory * 1048576 * duration);
    this.agenda.add(this.now + duration, new Completion(job));
  },
  dispatch() {
    this.waiting.sort((a, b) => this.policy.rank(a, this) - this.policy.rank(b, this));
    const left = [];
    for (const job of this.waiting) {
      const machine = this.tightestFit(job);
      if (machine === null) left.push(job);
      else this.start(job, machine);
    }
    this.waiting = left;
  },
  simulate() {
    while (!this.agenda.isEmpty()) {
      const event = this.agenda.next();
      this.now = event.time;
      event.happen(this);
      this.dispatch();
    }
  },
  summary() {
    let checksum = mix(this.now, Math.floor(this.delay));
    for (const name of Array.from(this.counts.keys()).sort())
      checksum = mix(checksum, this.counts.get(name) + name.length);
    return checksum;
  },
};

function pipeline(random) {
  const team = random.pick(TEAMS);
  const jobs = [];
  let previous = [];
  for (const stage of STAGES) {
    const current = [];
    for (let left = random.between(1, 3); left > 0; left--) {
      const job = new Job(team, stage, random.between(1, 4), 256 * random.between(1, 16), random.between(20, 300));
      for (const earlier of previous) job.follow(earlier);
      current.push(job);
      jobs.push(job);
    }
    previous = current;
  }
  return jobs;
}

function day(policy, seed) {
  const random = new Dice(seed);
  const machines = Array.from({ length: 6 }, (_, i) => new Machine(4 + (i % 3) * 2, 8192, 1 + i * 0.25));
  const farm = new Farm(policy, machines);
  let time = 0;
  for (let i = 0; i < 40; i++) {
    time += random.between(5, 90);
    farm.agenda.add(time, new Submission(pipeline(random)));
    if (random.below(5) === 0) farm.agenda.add(time + 1, new Breakdown(random.pick(machines), random.between(30, 200)));
  }
  farm.simulate();
  return farm.summary();
}

function run(size) {
  let checksum = 0;
  for (let number = 1; number <= size; number++) {
    for (const policy of [new FirstCome(), new ShortestFirst(), new FairShare()]) {
      checksum = mix(checksum, day(policy, number * 7919));
    }
  }
  return checksum;
}

harness.measure(run);
