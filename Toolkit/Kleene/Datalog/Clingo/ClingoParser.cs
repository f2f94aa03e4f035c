using Kleene.Core;
using Kleene.Datalog.Including;

namespace Kleene.Datalog.Clingo;

/// <summary>Reads the Datalog in clingo's language: directives and heads here, bodies in the base class.</summary>
internal sealed class ClingoParser(Func<Token> nextToken, ClingoNames names, DiagnosticBag diagnostics, Limits limits)
    : ClingoBodyParser(nextToken, names, diagnostics, limits)
{
    private readonly List<Rule> rules = [];
    private List<RelationSymbol>? shown;
    private int constraints;

    public static DatalogProgram? Parse(
        SourceText source, IncludedFiles files, DiagnosticBag diagnostics, Limits limits)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var names = ClingoNames.Of(ClingoTokens.Reader(source, files, diagnostics), diagnostics);
        if (diagnostics.ErrorCount > errorsBefore)
        {
            return null;
        }

        var parser = new ClingoParser(ClingoTokens.Reader(source, files, diagnostics), names, diagnostics, limits);
        parser.ParseStatements(parser.ParseStatement, () => parser.Previous.Is("."));
        var heads = parser.rules.Where(rule => !Constraints.IsOne(rule)).Select(rule => rule.Head.Symbol);
        return parser.Failed ? null : new DatalogProgram([.. parser.rules])
        {
            Dialect = Dialect.Clingo,
            Declarations = [.. (parser.shown ?? heads).Distinct().Select(Declaration.OutputOf)],
        };
    }

    /// <summary>The variables outside aggregates are the rule's, and any other belongs to its aggregate.</summary>
    private static Rule WithScopes(Rule rule)
    {
        var global = GlobalVariables(rule).ToHashSet();
        return rule with { Body = [.. rule.Body.Select(part => part is Aggregate one ? Scoped(one) : part)] };

        Aggregate Scoped(Aggregate aggregate) => aggregate with
        {
            Locals = [.. aggregate.Parameters().Union(aggregate.Key ?? []).Where(one => !global.Contains(one))],
            Key = [.. (aggregate.Key ?? []).Where(variable => !global.Contains(variable))],
        };
    }

    private static IEnumerable<Variable> GlobalVariables(Rule rule) => rule.Body.Prepend(rule.Head)
        .SelectMany(literal => literal is Aggregate aggregate ? [aggregate.Result] : literal.FreeVariables());

    private void ParseStatement()
    {
        BeginStatement();
        if (Accept("#show"))
        {
            shown ??= [];
            shown.AddRange(Current.Is(".") ? [] : [ParseSignature()]);
        }
        else if (Accept("#defined"))
        {
            ParseSignature();
        }
        else if (Accept("#program"))
        {
            if (!Accept("base"))
            {
                throw Refuse(Current.Span, Feature.Parts);
            }
        }
        else if (Accept("#const"))
        {
            ValueOf(Expect(TokenKind.Name, "a name", "Write #const n = 10."));
            while (!AtEnd && !Current.Is("."))
            {
                Advance();
            }
        }
        else
        {
            ParseRule();
            return;
        }

        Expect(".", "End the directive with a full stop.");
    }

    private RelationSymbol ParseSignature()
    {
        if (!ClingoTokens.IsIdentifier(Current) || !Peek().Is("/"))
        {
            throw Refuse(Current.Span, Current.Is("-") ? Feature.ClassicalNegation : Feature.ShownTerms);
        }

        var name = Advance();
        Advance();
        if (Current.Kind != TokenKind.Number || !byte.TryParse(Current.Text, out byte arity))
        {
            throw Unexpected("the number of arguments, up to 255", "Name a predicate as in #show path/2.");
        }

        Advance();
        return new RelationSymbol(Names.Predicate(name.Text, arity), arity);
    }

    private void ParseRule()
    {
        var first = Current;
        var heads = Current.Is(":-") || Accept("#false") ? null : ParseHead();
        bool hasBody = Accept(":-");
        var bodies = hasBody && !Current.Is(".") ? ParseBody() : [[]];
        if (!Accept("."))
        {
            Diagnostics.UnfinishedClause(Previous, Current, hasBody);
            throw GiveUp();
        }

        var starts = heads?.ConvertAll(List<Literal> (head) => [head]) ?? [[new Atom("", [])]];
        foreach (var parts in Product(starts, bodies, Size))
        {
            var rule = new Rule((Atom)parts[0], [.. parts.Skip(1)]) { Span = From(first) };
            rule = HasRange ? new RangeLifting(NewVariable).Apply(rule) : rule;
            rule = hasBody ? WithScopes(rule) : rule;
            var written = GlobalVariables(rule).Where(variable => Names.IsWritten(variable.Name));
            rules.Add(heads is null ? rule with { Head = Constraints.Head(++constraints, written, rule.Span) } : rule);
        }
    }

    private List<Atom> ParseHead()
    {
        var first = Current;
        var heads = ClingoTokens.IsIdentifier(first) ? ParseAtom() : null;
        var feature = Current switch
        {
            { Kind: TokenKind.Symbol, Text: ";" or "|" or "," or ":" } when heads is not null => Feature.Disjunction,
            { Text: "-" } when heads is null && ClingoTokens.IsIdentifier(Peek()) => Feature.ClassicalNegation,
            { Text: "not" } when heads is null => Feature.NegatedHead,
            { Text: "&" } => Feature.Theories,
            _ when IsBeforeChoice() => Feature.Choice,
            _ => null,
        };
        return feature is not null ? throw Refuse(first.Span, feature)
            : heads ?? throw Unexpected("a rule", "Write a fact as e(a,b). and a rule as p(X) :- e(X,Y), q(Y).");
    }

    /// <summary>Whether a brace follows, after at most a lower bound on the same line.</summary>
    private bool IsBeforeChoice()
    {
        const int LongestBound = 20;
        return !Current.Is(".") && !Current.Is(":-") && Enumerable.Range(1, LongestBound).Select(Peek).Prepend(Current)
            .TakeWhile(token => !token.Is(".") && !token.Is(":-") && token.Span.Line == Current.Span.Line)
            .Any(BeginsAggregate);
    }
}
