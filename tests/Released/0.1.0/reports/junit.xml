<?xml version="1.0" encoding="utf-8"?>
<testsuites name="kleene grade" tests="4" failures="2" errors="0" skipped="0">
  <testsuite name="student-001" tests="2" failures="0" errors="0" skipped="0">
    <properties>
      <property name="score" value="5" />
      <property name="max" value="5" />
    </properties>
    <testcase name="reset" classname="student-001">
      <properties>
        <property name="score" value="2" />
        <property name="max" value="2" />
      </properties>
      <system-out>Correct: decided by the CTL tableau, for all structures where e is total.</system-out>
    </testcase>
    <testcase name="route" classname="student-001">
      <properties>
        <property name="score" value="3" />
        <property name="max" value="3" />
      </properties>
      <system-out>Correct: tested to a bound, and not decided.
No difference was found (exhausted up to 4 elements; tried 56 aimed and 100 random structures).</system-out>
    </testcase>
  </testsuite>
  <testsuite name="student-002" tests="2" failures="2" errors="0" skipped="0">
    <properties>
      <property name="score" value="2.5" />
      <property name="max" value="5" />
    </properties>
    <testcase name="reset" classname="student-002">
      <properties>
        <property name="score" value="1" />
        <property name="max" value="2" />
      </properties>
      <failure type="partial" message="Wrong: too weak. It accepts something that it should not.">Wrong: too weak. It accepts something that it should not.
This looks only at the first state.

Counterexample (2 elements; the smallest):
  e(s0,s1). e(s1,s1).
  reset(s0).
Expected:    {}
Your answer: {s0}
Your answer holds at s0, and should not.

Why your answer gives that:
  EF reset holds at s0
    1  s0 {reset}
       | 'EF reset' holds, as this very state shows
       | 'reset' holds

One small edit repairs it. Look for a missing operator at line 1, column 1:
    EF reset
    ^^^^^^^^

Partial credit: 1 of 2, as one small edit repairs it.</failure>
    </testcase>
    <testcase name="route" classname="student-002">
      <properties>
        <property name="score" value="1.5" />
        <property name="max" value="3" />
      </properties>
      <failure type="partial" message="Wrong: too strong. It leaves out something that it should accept.">Wrong: too strong. It leaves out something that it should accept.
This allows one change of trains at most.

Counterexample (3 elements; the smallest):
  train(s0,s1). train(s1,s2). train(s2,s0).
Expected:    {(s0,s0), (s0,s1), (s0,s2), (s1,s0), (s1,s1), (s1,s2), (s2,s0), (s2,s1), (s2,s2)}
Your answer: {(s0,s1), (s0,s2), (s1,s0), (s1,s2), (s2,s0), (s2,s1)}
Your answer fails at (s0,s0), and should hold.

Why your answer gives that:
  route(s0,s0) does not hold  % no rule derives it
    route(X,Y) :- train(X,Y).  % fails with X = s0, Y = s0 (line 1)
      train(s0,s0) does not hold  % 'train' has no such fact, and no rule
    route(X,Z) :- train(X,Y), train(Y,Z).  % fails with X = s0, Z = s0, Y = s1 (line 2)
      train(s0,s1)  % holds
      train(s1,s0) does not hold  % 'train' has no such fact, and no rule

One small edit repairs it. Look for a wrong predicate at line 2, column 15:
    route(X,Z) :- train(X,Y), train(Y,Z).
                  ^^^^^

Partial credit: 1.5 of 3, as one small edit repairs it.</failure>
    </testcase>
  </testsuite>
</testsuites>
