using Kleene.Core;
using Kleene.Horn.Builtins;

namespace Kleene.Horn;

/// <summary>
/// Reads a program: each sentence is a term, which is a clause, a grammar rule, a directive or a question.
/// </summary>
internal sealed class HornParser(SourceText source, DiagnosticBag diagnostics, Limits limits)
{
    private const int MostArguments = 1_000;

    private readonly TermParser terms = new(source, diagnostics, limits);
    private readonly Meter meter = new(new Budget(limits));
    private readonly List<Clause> clauses = [];
    private readonly HashSet<RelationSymbol> defined = [];
    private readonly List<Directive> directives = [];
    private readonly Declarations declarations = new(diagnostics, limits);
    private Term? question;

    public static HornProgram? Parse(
        SourceText source, DiagnosticBag diagnostics, Limits limits, Operators? operators = null)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var parser = new HornParser(source, diagnostics, limits);
        parser.terms.Operators = operators ?? Operators.Standard;
        var program = parser.ParseProgram();
        return diagnostics.ErrorCount > errorsBefore ? null : program;
    }

    /// <summary>A goal, with or without <c>?-</c> and a full stop.</summary>
    public static Term? ParseQuestion(SourceText source, Operators operators, DiagnosticBag diagnostics, Limits limits)
    {
        int errorsBefore = diagnostics.ErrorCount;
        if (ParseTerm(source, diagnostics, limits, operators) is not var (term, span))
        {
            return null;
        }

        var goal = term is Compound { Name: "?-" or ":-", Arity: 1 } marked ? marked[0] : term;
        CheckGoals(goal, span, diagnostics);
        return diagnostics.ErrorCount > errorsBefore ? null : goal;
    }

    /// <summary>One term, with or without a full stop.</summary>
    public static (Term Term, SourceSpan Span)? ParseTerm(
        SourceText source, DiagnosticBag diagnostics, Limits limits, Operators operators)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var parser = new TermParser(source, diagnostics, limits) { Operators = operators };
        var sentence = parser.ReadSentence(needsFullStop: false);
        if (sentence is not null && !parser.AtEnd)
        {
            diagnostics.MoreThanAGoal(source.Whole);
        }

        return diagnostics.ErrorCount > errorsBefore ? null : sentence;
    }

    /// <summary>The predicate that <c>name/arity</c> stands for, or the nonterminal <c>name//arity</c>.</summary>
    public static RelationSymbol? SymbolOf(Term term) =>
        term is Compound { Name: "/" or "//", Arity: 2 } indicator
        && indicator[0] is Compound { Arity: 0 } name
        && indicator[1] is Integer { Small: >= 0 and <= MostArguments } arity
            ? new RelationSymbol(name.Name, (int)arity.Small + (indicator.Name == "//" ? 2 : 0))
            : null;

    public static void CheckGoals(Term body, SourceSpan span, DiagnosticBag diagnostics)
    {
        foreach (var goal in body.Goals().Where(goal => goal is not (Compound or Variable)))
        {
            diagnostics.NotAGoal(span, goal);
        }
    }

    private HornProgram ParseProgram()
    {
        int errorsBefore = diagnostics.ErrorCount;
        while (!terms.AtEnd && diagnostics.ErrorCount - errorsBefore <= DiagnosticBag.MostKept)
        {
            if (terms.ReadSentence() is var (term, span))
            {
                Add(term, span);
            }
        }

        return new HornProgram(clauses)
        {
            Tabled = [.. declarations.Tabled.Distinct()],
            Dynamic = [.. declarations.Dynamic.Distinct()],
            Directives = directives,
            Operators = terms.Operators,
            Question = question,
        };
    }

    private void Add(Term sentence, SourceSpan span)
    {
        switch (sentence)
        {
            case Compound { Name: ":-", Arity: 1 } directive:
                AddDirective(directive[0], span);
                break;
            case Compound { Name: "?-", Arguments: [Compound only] } when declarations.Obey(only, terms):
                break;
            case Compound { Name: "?-", Arity: 1 } when question is not null:
                diagnostics.SecondQuestion(span);
                break;
            case Compound { Name: "?-", Arity: 1 } asked:
                CheckGoals(question = asked[0], span, diagnostics);
                break;
            case Compound { Name: "-->", Arity: 2 } rule:
                AddGrammarRule(rule, span);
                break;
            case Compound { Name: ":-", Arity: 2 } rule:
                AddClause(rule[0], rule[1], span);
                break;
            default:
                AddClause(sentence, Clause.True, span);
                break;
        }
    }

    private void AddGrammarRule(Compound rule, SourceSpan span)
    {
        if (GrammarRules.Translate(rule, meter) is var (head, body))
        {
            AddClause(head, body, span);
        }
        else
        {
            diagnostics.NotAGrammarRule(span);
        }
    }

    private void AddClause(Term head, Term body, SourceSpan span)
    {
        int errorsBefore = diagnostics.ErrorCount;
        foreach (var alternative in head.Operands(";"))
        {
            if (alternative is not Compound atom || atom.IsCell() || atom.IsEmptyList())
            {
                diagnostics.NotAHead(span, alternative);
            }
            else if (atom.Is(":", 2) && atom[1] is Compound { Name: "-", Arity: 1 })
            {
                diagnostics.SplitNeck(span);
            }
            else if (!atom.Is("false", 0) && (atom.ControlOf() != Control.None || BuiltinTable.IsReserved(atom.Symbol)))
            {
                diagnostics.Redefinition(atom);
            }
        }

        CheckGoals(body, span, diagnostics);
        if (diagnostics.ErrorCount == errorsBefore)
        {
            clauses.Add(new Clause((Compound)head, body, span));
            defined.Add(((Compound)head).Symbol);
            terms.Singletons.Where(_ => declarations.WarnsOfSingletons).ToList().ForEach(diagnostics.Singleton);
        }
    }

    private void AddDirective(Term directive, SourceSpan span)
    {
        var parts = directive.Operands(",");
        parts.RemoveAll(part => part is Compound declaration && declarations.Obey(declaration, terms));
        if (parts.Count > 0)
        {
            var goal = Clause.Of(Clause.True, parts).Body;
            CheckGoals(goal, span, diagnostics);
            directives.Add(new Directive(goal, clauses.Count, span));
            parts.OfType<Compound>().ToList().ForEach(part => declarations.NoteChange(part, defined));
        }
    }
}
