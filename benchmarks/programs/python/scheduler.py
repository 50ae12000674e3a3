"""An application: simulate a build farm under three scheduling policies. Teams submit pipelines of jobs that
depend on each other, and machines break down while they run them."""

from __future__ import annotations

from math import ceil, floor

import harness
from dice import Dice, mix

TEAMS = ["compiler", "web", "mobile", "data", "docs"]
STAGES = ["fetch", "build", "test", "package"]


class Agenda:
    def __init__(self) -> None:
        self.events: list[Event] = []
        self.added = 0

    def is_empty(self) -> bool:
        return not self.events

    def add(self, time: int, event: Event) -> None:
        event.time = time
        event.order = self.added
        self.added += 1
        at = len(self.events)
        self.events.append(event)
        while at > 0:
            parent = (at - 1) // 2
            if not event.precedes(self.events[parent]):
                break
            self.events[at] = self.events[parent]
            at = parent
        self.events[at] = event

    def next(self) -> Event:
        first = self.events[0]
        last = self.events.pop()
        count = len(self.events)
        if count == 0:
            return first
        at = 0
        while 2 * at + 1 < count:
            child = 2 * at + 1
            if child + 1 < count and self.events[child + 1].precedes(self.events[child]):
                child += 1
            if not self.events[child].precedes(last):
                break
            self.events[at] = self.events[child]
            at = child
        self.events[at] = last
        return first


class Job:
    def __init__(self, team: str, stage: str, cores: int, memory: int, work: int) -> None:
        self.team = team
        self.stage = stage
        self.cores = cores
        self.memory = memory
        self.work = work
        self.blockers = 0
        self.followers: list[Job] = []
        self.machine: Machine | None = None
        self.attempt = 0
        self.ready_since = 0

    def follow(self, other: Job) -> None:
        other.followers.append(self)
        self.blockers += 1


class Machine:
    def __init__(self, cores: int, memory: int, speed: float) -> None:
        self.cores = cores
        self.memory = memory
        self.speed = speed
        self.working = True
        self.jobs: list[Job] = []

    def fits(self, job: Job) -> bool:
        return self.working and job.cores <= self.cores and job.memory <= self.memory

    def take(self, job: Job) -> None:
        self.cores -= job.cores
        self.memory -= job.memory
        self.jobs.append(job)
        job.machine = self

    def release(self, job: Job) -> None:
        self.cores += job.cores
        self.memory += job.memory
        self.jobs.remove(job)
        job.machine = None


class Event:
    def __init__(self) -> None:
        self.time = 0
        self.order = 0

    def precedes(self, other: Event) -> bool:
        return self.time < other.time or self.time == other.time and self.order < other.order

    def happen(self, farm: Farm) -> None:
        raise NotImplementedError


class Submission(Event):
    def __init__(self, jobs: list[Job]) -> None:
        super().__init__()
        self.jobs = jobs

    def happen(self, farm: Farm) -> None:
        for job in [job for job in self.jobs if job.blockers == 0]:
            farm.enqueue(job)


class Completion(Event):
    def __init__(self, job: Job) -> None:
        super().__init__()
        self.job = job
        self.attempt = job.attempt

    def happen(self, farm: Farm) -> None:
        job = self.job
        if job.attempt != self.attempt:
            return
        assert job.machine
        job.machine.release(job)
        farm.count("finished " + job.stage, 1)
        for follower in job.followers:
            follower.blockers -= 1
            if follower.blockers == 0:
                farm.enqueue(follower)


class Breakdown(Event):
    def __init__(self, machine: Machine, duration: int) -> None:
        super().__init__()
        self.machine = machine
        self.duration = duration

    def happen(self, farm: Farm) -> None:
        machine = self.machine
        machine.working = False
        while machine.jobs:
            job = machine.jobs[0]
            machine.release(job)
            job.attempt += 1
            farm.count("restarted", 1)
            farm.enqueue(job)
        farm.agenda.add(farm.now + self.duration, Repair(machine))


class Repair(Event):
    def __init__(self, machine: Machine) -> None:
        super().__init__()
        self.machine = machine

    def happen(self, farm: Farm) -> None:
        self.machine.working = True
        farm.count("repaired", 1)


class FirstCome:
    def rank(self, job: Job, farm: Farm) -> int:
        return job.ready_since


class ShortestFirst:
    def rank(self, job: Job, farm: Farm) -> int:
        return job.work * job.cores - 3 * (farm.now - job.ready_since)


class FairShare:
    def rank(self, job: Job, farm: Farm) -> int:
        return farm.usage.get(job.team, 0) - 500 * len(job.followers)


Policy = FirstCome | ShortestFirst | FairShare


class Farm:
    def __init__(self, policy: Policy, machines: list[Machine]) -> None:
        self.policy = policy
        self.machines = machines
        self.agenda = Agenda()
        self.waiting: list[Job] = []
        self.usage: dict[str, int] = {}
        self.counts: dict[str, int] = {}
        self.now = 0
        self.delay = 0.5

    def count(self, name: str, amount: int) -> None:
        self.counts[name] = self.counts.get(name, 0) + amount

    def enqueue(self, job: Job) -> None:
        job.ready_since = self.now
        self.waiting.append(job)

    def tightest_fit(self, job: Job) -> Machine | None:
        best: Machine | None = None
        for machine in self.machines:
            if machine.fits(job) and (best is None or machine.cores < best.cores):
                best = machine
        return best

    def start(self, job: Job, machine: Machine) -> None:
        machine.take(job)
        duration = ceil(job.work / machine.speed)
        waited = self.now - job.ready_since
        self.usage[job.team] = self.usage.get(job.team, 0) + duration * job.cores
        self.delay = self.delay * 0.95 + waited * 0.05
        self.count("waited " + job.team, waited)
        self.count("byte seconds", job.memory * 1048576 * duration)
        self.agenda.add(self.now + duration, Completion(job))

    def dispatch(self) -> None:
        self.waiting.sort(key=lambda job: self.policy.rank(job, self))
        left = []
        for job in self.waiting:
            machine = self.tightest_fit(job)
            if machine is None:
                left.append(job)
            else:
                self.start(job, machine)
        self.waiting = left

    def simulate(self) -> None:
        while not self.agenda.is_empty():
            event = self.agenda.next()
            self.now = event.time
            event.happen(self)
            self.dispatch()

    def summary(self) -> int:
        checksum = mix(self.now, floor(self.delay))
        for name in sorted(self.counts):
            checksum = mix(checksum, self.counts[name] + len(name))
        return checksum


def pipeline(random: Dice) -> list[Job]:
    team = random.pick(TEAMS)
    jobs = []
    previous: list[Job] = []
    for stage in STAGES:
        current = []
        for _ in range(random.between(1, 3)):
            job = Job(team, stage, random.between(1, 4), 256 * random.between(1, 16), random.between(20, 300))
            for earlier in previous:
                job.follow(earlier)
            current.append(job)
            jobs.append(job)
        previous = current
    return jobs


def day(policy: Policy, seed: int) -> int:
    random = Dice(seed)
    machines = [Machine(4 + i % 3 * 2, 8192, 1 + i * 0.25) for i in range(6)]
    farm = Farm(policy, machines)
    time = 0
    for _ in range(40):
        time += random.between(5, 90)
        farm.agenda.add(time, Submission(pipeline(random)))
        if random.below(5) == 0:
            farm.agenda.add(time + 1, Breakdown(random.pick(machines), random.between(30, 200)))
    farm.simulate()
    return farm.summary()


def run(size: int) -> int:
    policies: list[Policy] = [FirstCome(), ShortestFirst(), FairShare()]
    checksum = 0
    for number in range(1, size + 1):
        for policy in policies:
            checksum = mix(checksum, day(policy, number * 7919))
    return checksum


harness.measure(run)
