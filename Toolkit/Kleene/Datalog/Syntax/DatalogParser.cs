using Kleene.Core;
using Alternatives = System.Collections.Generic.List<System.Collections.Generic.List<Kleene.Datalog.Literal>>;

namespace Kleene.Datalog;

/// <summary>Reads Datalog in Prolog's conventions. It checks the syntax only.</summary>
internal sealed class DatalogParser : RuleParser
{
    private readonly List<Rule> rules = [];
    private Atom? question;

    private DatalogParser(SourceText source, DiagnosticBag diagnostics, Limits limits)
        : base(new Lexer(source, Lexicon, diagnostics).Next, diagnostics, limits)
    {
    }

    public static Lexicon Lexicon { get; } = new(
        ":- ← ⟵ ⇐ :− :–", "?-", ", ∧", "; ∨", "\\+ ¬", "∀", "(", ")", ".", "[",
        "= == =:=", "\\= \\== =\\= != <> ≠", "<", "=< <= ≤", ">", ">= ≥", "+", "- − –", "* × ·", "/ // ÷", "^ **")
    {
        LineComments = ["%"],
        BlockComments = [("/*", "*/")],
        Keywords = ["not", "forall", "true", "false", "is", "rem", "mod", "count", "sum", "min", "max"],
        CapitalsAreVariables = true,
        JoinsLines = true,
    };

    protected override Dialect Dialect => Dialect.Prolog;

    private bool AtPredicate =>
        Current.Kind == TokenKind.SingleQuoted || (Current.Kind == TokenKind.Name && !AtVariable);

    private bool AtVariable => Current.Kind == TokenKind.Name && Notation.IsVariableName(Current.Text);

    public static DatalogProgram? Parse(SourceText source, DiagnosticBag diagnostics, Limits limits)
    {
        var parser = new DatalogParser(source, diagnostics, limits);
        parser.ParseStatements(parser.ParseClause, () => parser.Previous.Is("."));
        return parser.Failed ? null : new DatalogProgram([.. parser.rules]) { Question = parser.question };
    }

    /// <summary>Reads what <c>--query</c> gives: a predicate, or an atom such as <c>path(a,X)</c>.</summary>
    public static Atom? ParseQuestion(SourceText source, DiagnosticBag diagnostics, Limits limits)
    {
        var parser = new DatalogParser(source, diagnostics, limits);
        parser.Attempt(() =>
        {
            parser.Accept("?-");
            parser.question = parser.ParseAtom();
            _ = parser.AcceptQuestionMark() || parser.Accept(".");
            parser.Expect(TokenKind.End, "the end of the query", DatalogErrors.OneAtomRemedy);
        });
        return parser.Failed ? null : parser.question;
    }

    protected override Alternatives ParseLiteral(bool negated)
    {
        var first = Current;
        if (Accept("not") || Accept("\\+"))
        {
            var inner = Nested(() => ParseLiteral(negated: true));
            if (negated || inner is not ([] or [[]] or [[Negation or Comparison]]))
            {
                Diagnostics.NegatedCompound(From(first));
                throw GiveUp();
            }

            return inner is [[var literal]] ? [[literal with { Span = From(first) }]] : inner;
        }

        if (Current.Is("forall") || Current.Is("∀"))
        {
            return [[ParseUniversal()]];
        }

        if (AtComparison())
        {
            return [[ParseComparison(negated)]];
        }

        if (Current.Is("true") || Current.Is("false"))
        {
            return ParseTruthValue(negated);
        }

        if (Current.Is("("))
        {
            return ParseGroup(negated);
        }

        var atom = ParseAtom();
        return [[negated ? new Negation(atom) { Span = atom.Span } : atom]];
    }

    protected override Term ParseOperand()
    {
        var token = Current;
        if (token.Kind == TokenKind.Number)
        {
            return ParseNumber(token);
        }

        if (token.Kind is not (TokenKind.Name or TokenKind.SingleQuoted or TokenKind.DoubleQuoted))
        {
            if (!token.Is("["))
            {
                throw Unexpected("a variable or a constant", "Write a term such as X, alice, 'New York' or 42.");
            }

            Diagnostics.CompoundTerm(token.Span, "lists");
            throw GiveUp();
        }

        if (Peek().Is("("))
        {
            if (token.Is("min") || token.Is("max"))
            {
                return ParseAssociativeCall();
            }

            Diagnostics.CompoundTerm(token.Span, "function terms");
            throw GiveUp();
        }

        Term term = token.Is("_") ? new Wildcard() : AtVariable ? new Variable(token.Text) : new Constant(token.Text);
        return term with { Span = Advance().Span };
    }

    protected override Constant ParseNumber(Token first)
    {
        string name = (first.Is("-") ? "-" : "") + ReadNumeral();
        if (Elements.AsInteger(name) is null)
        {
            Diagnostics.NotAnInteger(From(first), name);
        }

        return new Constant(name) { Span = From(first) };
    }

    /// <summary>A rule whose body is <c>false</c> never applies, but it still defines its predicate.</summary>
    private static List<Literal> Contradiction(Atom head)
    {
        string[] variables = [.. head.FreeVariables().Select(variable => variable.Name).Distinct().DefaultIfEmpty("X")];
        Atom[] elements = [.. variables.Select(name => Atom.Of(Structure.DomainPredicate, name))];
        return [.. elements, new Negation(elements[0])];
    }

    /// <summary>A generalized literal quantifies the variables of its guard that are found nowhere else.</summary>
    private static ValueList<Literal> Quantify(Atom head, List<Literal> body)
    {
        if (!body.Exists(literal => literal is Universal))
        {
            return [.. body];
        }

        var uses = body.Prepend(head)
            .SelectMany(part => part.FreeVariables().Distinct())
            .CountBy(v => v)
            .ToDictionary();
        return
        [
            .. body.Select(literal => literal is Universal universal
                ? universal with { Bound = [.. universal.FreeVariables().Distinct().Where(v => uses[v] == 1)] }
                : literal),
        ];
    }

    private void ParseClause()
    {
        var first = Current;
        if (Accept("?-"))
        {
            var asked = ParseAtom();
            Expect(".", DatalogErrors.OneAtomRemedy);
            Ask(asked, first);
            return;
        }

        var head = ParseAtom();
        if (AcceptQuestionMark())
        {
            Ask(head, first);
            return;
        }

        bool hasBody = Accept(":-");
        var alternatives = hasBody ? ParseBody() : [[]];
        if (!Accept("."))
        {
            Diagnostics.UnfinishedClause(Previous, Current, hasBody);
            if (Current.Span.Line == Previous.Span.Line || !AtPredicate)
            {
                throw GiveUp();
            }
        }

        foreach (var body in alternatives.Count == 0 ? [Contradiction(head)] : alternatives)
        {
            rules.Add(new Rule(head, Quantify(head, body)) { Span = From(first) });
        }
    }

    /// <summary>Many Datalog systems write a query as <c>path(a,X)?</c></summary>
    private bool AcceptQuestionMark()
    {
        if (Current is not { Kind: TokenKind.Stray, Text: "?" })
        {
            return false;
        }

        Advance();
        Accept(".");
        return true;
    }

    private void Ask(Atom asked, Token first)
    {
        if (question is not null)
        {
            Diagnostics.SecondQuestion(From(first));
        }

        question = asked;
    }

    private bool AtComparison()
    {
        if (Current.Is("("))
        {
            return IsTermInParentheses(opener: 0);
        }

        if (Current.Kind is TokenKind.Name or TokenKind.SingleQuoted)
        {
            return Peek().Is("(") ? IsTermInParentheses(opener: 1) : AtVariable || FollowsTerm(Peek());
        }

        return Current.Kind is TokenKind.Number or TokenKind.DoubleQuoted || Current.Is("-") || Current.Is("[");
    }

    private Universal ParseUniversal()
    {
        const string Form = "Write forall(GUARD, ATOM), with one atom in each place, as in forall(e(X,Y), p(Y)). "
            + "For anything more, define a predicate that says it.";
        var first = Advance();
        Expect("(", Form);
        var guard = ParsePart();
        Expect(",", Form);
        var consequent = ParsePart();
        Expect(")", Form);
        return new Universal([], guard, consequent) { Span = From(first) };

        Atom ParsePart() => AtPredicate && !AtKeyword() ? ParseAtom() : throw Unexpected("an atom", Form);
    }

    private bool AtKeyword() => Current.Is("not") || Current.Is("forall") || Current.Is("true") || Current.Is("false");

    private Atom ParseAtom()
    {
        if (!AtPredicate || AtKeyword())
        {
            Diagnostics.NoPredicate(Current, Peek());
            throw GiveUp();
        }

        var name = Advance();
        return new Atom(name.Text, Current.Is("(") ? ParseArguments() : []) { Span = From(name) };
    }
}
