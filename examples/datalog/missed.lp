#const n = 4.
node(1..n).
edge(1,2; 2,3).
reach(1).
reach(Y) :- reach(X), edge(X,Y).
missed(N) :- N = #count { X : node(X), not reach(X) }.
:- edge(X,X).
#show missed/1.
