using Kleene.Core;
using Alternatives = System.Collections.Generic.List<System.Collections.Generic.List<Kleene.Datalog.Literal>>;

namespace Kleene.Datalog.Clingo;

/// <summary>
/// Reads the body of a rule of clingo, as one alternative for each way to choose from its pools. The local variables of
/// its aggregates are still to be found.
/// </summary>
internal abstract class ClingoBodyParser(
    Func<Token> nextToken, ClingoNames names, DiagnosticBag diagnostics, Limits limits)
    : ClingoTermParser(nextToken, names, diagnostics, limits)
{
    private int madeVariables;
    private bool isInCondition;

    protected static bool BeginsAggregate(Token token) =>
        token.Is("{") || token is { Kind: TokenKind.Name, Text: "#count" or "#sum" or "#min" or "#max" };

    protected static Comparator? ComparatorOf(Token token) =>
        token.Kind == TokenKind.Symbol ? Notation.ComparatorOf(token) : null;

    protected static long Size(Literal literal) => 1 + literal.Terms().Sum(Size);

    protected void BeginStatement() => (madeVariables, isInCondition, HasRange) = (0, false, false);

    protected Variable NewVariable(SourceSpan span)
    {
        do
        {
            madeVariables++;
        }
        while (Names.IsWritten($"V{madeVariables}"));
        return new Variable($"V{madeVariables}") { Span = span };
    }

    /// <summary>A semicolon between literals means "and", as a comma does.</summary>
    protected Alternatives ParseBody()
    {
        Alternatives bodies = [[]];
        do
        {
            var first = Current;
            bool hadRange = HasRange;
            HasRange = false;
            var literal = ParseLiteral();
            bodies = Product(bodies, Accept(":") ? ParseConditional(literal, first) : literal, Size);
            HasRange |= hadRange;
        }
        while (Accept(",") || Accept(";"));
        return bodies;
    }

    protected List<Atom> ParseAtom()
    {
        var name = Advance();
        List<List<Term>> tuples = [[]];
        if (Accept("("))
        {
            tuples = [];
            do
            {
                tuples.AddRange(Current.Is(")") || Current.Is(";") ? [[]] : ParseTuple());
            }
            while (Accept(";"));
            Expect(")", "Put ',' between arguments, and ')' after the last.");
        }

        var span = From(name);
        return tuples.ConvertAll(row => new Atom(Names.Predicate(name.Text, row.Count), [.. row]) { Span = span });
    }

    private static Literal Opposite(Literal literal) => literal switch
    {
        Atom atom => new Negation(atom) { Span = atom.Span },
        Comparison comparison => comparison with { Comparator = comparison.Comparator.Opposite() },
        _ => ((Negation)literal).Atom,
    };

    private Alternatives ParseLiteral()
    {
        var first = Current;
        bool negated = Accept("not") || Accept("¬");
        if (Current.Is("not") || Current.Is("&"))
        {
            throw Refuse(Current.Span, Current.Is("&") ? Feature.Theories : Feature.DoubleNegation);
        }

        if (Accept("#true") || Accept("#false"))
        {
            return [[Truth(Previous.Is("#true") != negated, first)]];
        }

        if (ClingoTokens.IsIdentifier(Current) && !FollowsTerm(Peek()))
        {
            var atoms = ParseAtom();
            return FollowsTerm(Current)
                ? throw Refuse(atoms[0].Span, Feature.FunctionTerms)
                : atoms.ConvertAll(List<Literal> (atom) => [negated ? Opposite(atom) : atom]);
        }

        if (BeginsAggregate(Current))
        {
            return ParseAggregate(lower: null, Comparator.LessOrEqual, negated, first);
        }

        var left = ParseTerm();
        if (BeginsAggregate(Current) || (ComparatorOf(Current) is not null && BeginsAggregate(Peek())))
        {
            var sign = BeginsAggregate(Current) ? null : ComparatorOf(Advance());
            return ParseAggregate(left, sign ?? Comparator.LessOrEqual, negated, first);
        }

        return ParseComparisons(left, negated, first);

        static bool FollowsTerm(Token next) =>
            ComparatorOf(next) is not null || IsOperator(next) || BeginsAggregate(next);
    }

    /// <summary>In a chain such as <c>1 &lt; X &lt; 5</c>, a middle term has one value in both comparisons.</summary>
    private Alternatives ParseComparisons(List<Term> left, bool negated, Token first)
    {
        Alternatives chain = [[]];
        do
        {
            var sign = ComparatorOf(Current)
                ?? throw Unexpected("a comparison", "A condition is an atom, such as p(X), or a comparison, as X < 3.");
            Advance();
            var right = ParseTerm();
            if (ComparatorOf(Current) is not null && right is not [Variable or Constant])
            {
                List<Term> middle = [NewVariable(right[0].Span)];
                chain = Product(chain, Compare(middle, Comparator.Equal, right, first), Size);
                right = middle;
            }

            if (negated && ComparatorOf(Current) is not null)
            {
                throw Refuse(From(first), Feature.NegatedChain);
            }

            chain = Product(chain, Compare(left, negated ? sign.Opposite() : sign, right, first), Size);
            left = right;
        }
        while (ComparatorOf(Current) is not null);
        return chain;
    }

    private Alternatives Compare(List<Term> left, Comparator sign, List<Term> right, Token first) =>
        Product(left.ConvertAll(List<Term> (term) => [term]), right.ConvertAll(List<Term> (term) => [term]), Size)
            .ConvertAll(List<Literal> (sides) => [new Comparison(sign, sides[0], sides[1]) { Span = From(first) }]);

    /// <summary><c>p(X) : q(X)</c> says that no way satisfies the condition and not the literal.</summary>
    private Alternatives ParseConditional(Alternatives literal, Token first)
    {
        if (literal is not [[not Aggregate and var wanted]] || HasRange)
        {
            throw Refuse(From(first), Feature.SeveralElements);
        }

        var result = NewVariable(first.Span);
        ValueList<Literal> body = [.. ParseCondition(first), Opposite(wanted)];
        var exceptions = new Aggregate(result, Aggregator.Count, null, [], body) { Key = [], Span = From(first) };
        return [[exceptions, .. Compare([result], Comparator.Equal, [new Constant("0")], first)[0]]];
    }

    private List<Literal> ParseCondition(Token first)
    {
        Alternatives condition = [[]];
        isInCondition = true;
        do
        {
            condition = Product(condition, ParseLiteral(), Size);
        }
        while (Accept(","));
        isInCondition = false;
        return condition is [var only] ? only : throw Refuse(From(first), Feature.SeveralElements);
    }

    /// <summary>Under a negation, it is enough that one bound fails.</summary>
    private Alternatives ParseAggregate(List<Term>? lower, Comparator lowerSign, bool negated, Token first)
    {
        var aggregate = isInCondition
            ? throw Unexpected("an atom or a comparison", "Give the inner aggregate a predicate of its own.")
            : ParseElement();
        List<(List<Term> Left, Comparator Sign, List<Term> Right)> bounds =
            lower is null ? [] : [(lower, lowerSign, [aggregate.Result])];
        if (!Current.Is(".") && !Current.Is(",") && !Current.Is(";") && !AtEnd)
        {
            var sign = ComparatorOf(Current) is null ? null : ComparatorOf(Advance());
            bounds.Add(([aggregate.Result], sign ?? Comparator.LessOrEqual, ParseTerm()));
        }

        if (!negated && bounds is [([Variable one], Comparator.Equal, [Variable other])])
        {
            return [[aggregate with { Result = lower is null ? other : one, Span = From(first) }]];
        }

        Alternatives result = [[aggregate]];
        if (!negated)
        {
            return bounds.Select(bound => Compare(bound.Left, bound.Sign, bound.Right, first))
                .Aggregate(result, (soFar, test) => Product(soFar, test, Size));
        }

        Alternatives failures =
        [
            .. bounds.Select(bound => Compare(Single(bound.Left), bound.Sign.Opposite(), Single(bound.Right), first)[0])
                .DefaultIfEmpty([Truth(false, first)]),
        ];
        return Product(result, failures, Size);

        // Each bound must have a value, whichever of them fails.
        List<Term> Single(List<Term> bound)
        {
            if (bound is [Variable or Constant])
            {
                return bound;
            }

            List<Term> value = [NewVariable(bound[0].Span)];
            result = Product(result, Compare(value, Comparator.Equal, bound, first), Size);
            return value;
        }
    }

    private Comparison Truth(bool holds, Token first) =>
        new(Comparator.Equal, new Constant("0"), new Constant(holds ? "0" : "1")) { Span = From(first) };

    /// <summary>
    /// Reads <c>#sum { W, X : body }</c>, which is over the distinct tuples, or <c>{ atom : body }</c>, which counts
    /// the distinct atoms. Each term of the tuple gets a variable.
    /// </summary>
    private Aggregate ParseElement()
    {
        var first = Current;
        var aggregator = first.Is("{") ? null : Notation.AggregatorOf(Advance() with { Text = first.Text[1..] });
        bool takesPositives = aggregator == Aggregator.Sum && Accept("+");
        Expect("{", "Write an aggregate as #count { X : p(X) }.");
        if (aggregator is null && !ClingoTokens.IsIdentifier(Current))
        {
            throw Unexpected("an atom", "Count atoms as { p(X) : q(X) }, and anything else with #count.");
        }

        var atoms = aggregator is null ? ParseAtom() : null;
        var tuples = atoms?.ConvertAll(atom => atom.Arguments.ToList()) ?? ParseTuple();
        List<Literal> body = Accept(":") ? ParseCondition(first) : [];
        if (tuples is not [var tuple] || Current.Is(";"))
        {
            throw Refuse(From(first), Feature.SeveralElements);
        }

        Expect("}", "Put ',' between the conditions of an aggregate, and '}' after the last.");
        bool hasValue = aggregator is not (null or Aggregator.Count);
        tuple = [.. tuple.Select((term, place) => term is Constant && !(hasValue && place == 0) ? term : Named(term))];
        body.AddRange(atoms is [var counted] ? [counted with { Arguments = [.. tuple] }] : []);
        body.AddRange(takesPositives ? Compare([tuple[0]], Comparator.Greater, [new Constant("0")], first)[0] : []);
        var value = hasValue ? tuple[0] : null;
        return new Aggregate(NewVariable(From(first)), aggregator ?? Aggregator.Count, value, [], [.. body])
        {
            Key = [.. tuple.OfType<Variable>().Distinct()],
            Span = From(first),
        };

        Variable Named(Term term)
        {
            var variable = term as Variable ?? NewVariable(term.Span);
            body.AddRange(term is Variable or Wildcard ? [] : Compare([variable], Comparator.Equal, [term], first)[0]);
            return variable;
        }
    }
}
