using Kleene.Core;
using Kleene.Horn.Builtins;

namespace Kleene.Horn;

/// <summary>
/// Reads a program: each sentence is a term, which is a clause, a grammar rule, a directive or a question.
/// </summary>
internal sealed class HornParser(SourceText source, DiagnosticBag diagnostics, Limits limits)
{
    private const int MostArguments = 1_000;

    private static readonly string[] Libraries =
        ["library(lists)", "library(apply)", "library(pairs)", "library(tabling)"];

    private readonly TermParser terms = new(source, diagnostics, limits);
    private readonly Meter meter = new(new Budget(limits));
    private readonly List<Clause> clauses = [];
    private readonly List<RelationSymbol> tabled = [];
    private readonly List<RelationSymbol> dynamic = [];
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
            Tabled = [.. tabled.Distinct()],
            Dynamic = [.. dynamic.Distinct()],
            Operators = terms.Operators,
            Question = question,
        };
    }

    private void Add(Term sentence, SourceSpan span)
    {
        switch (sentence)
        {
            case Compound { Name: ":-", Arity: 1 } directive:
                var parts = directive[0].Operands(",");
                if (parts.RemoveAll(part => !IsDeclaration(part)) > 0)
                {
                    diagnostics.GoalPassedOver(span);
                }

                parts.ForEach(part => Obey(part, span));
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
            terms.Singletons.ToList().ForEach(diagnostics.Singleton);
        }
    }

    /// <summary>Whether a directive would change the program. Any other only runs a goal, as a test does.</summary>
    private static bool IsDeclaration(Term directive) => directive
        is Compound
        {
            Name: "table" or "dynamic" or "discontiguous" or "op" or "module" or "use_module" or "ensure_loaded"
                or "consult" or "include" or "[|]" or "assert" or "asserta" or "assertz" or "retract" or "retractall",
        }
        or Compound { Name: "set_prolog_flag", Arguments: [Compound { Name: "double_quotes" or "unknown" }, _] };

    private void Obey(Term directive, SourceSpan span)
    {
        switch (directive)
        {
            case Compound { Name: "table", Arity: 1 } declaration:
                tabled.AddRange(Indicators(declaration));
                break;
            case Compound { Name: "dynamic", Arity: 1 } declaration:
                dynamic.AddRange(Indicators(declaration));
                break;
            case Compound { Name: "discontiguous", Arity: 1 } declaration:
                Indicators(declaration);
                break;
            case Compound { Name: "op", Arity: 3 } declaration:
                Declare(declaration);
                break;
            case Compound { Name: "module", Arity: 2 }:
            case Compound { Name: "use_module" or "ensure_loaded", Arity: 1 or 2 } import
                when Libraries.Contains(import[0].ToString()):
                break;
            default:
                diagnostics.UnknownDirective(span);
                break;
        }
    }

    private List<RelationSymbol> Indicators(Compound declaration)
    {
        List<RelationSymbol> symbols = [];
        foreach (var item in OneOrMany(declaration[0]).SelectMany(item => item.Operands(",")))
        {
            if (SymbolOf(item) is { } symbol)
            {
                symbols.Add(symbol);
            }
            else
            {
                diagnostics.NotAnIndicator(declaration.Span, item);
            }
        }

        return symbols;
    }

    private void Declare(Compound declaration)
    {
        foreach (var item in OneOrMany(declaration[2]))
        {
            if (declaration[0] is Integer { Small: >= 0 and <= Operator.Highest } priority
                && declaration[1] is Compound { Arity: 0 } type && Operator.Types.Contains(type.Name)
                && item is Compound { Arity: 0, Name: not ("," or "|" or "[]" or "{}") } name)
            {
                terms.Operators = terms.Operators.With(new Operator((int)priority.Small, type.Name, name.Name));
            }
            else
            {
                diagnostics.BadOperator(declaration.Span);
            }
        }
    }

    private List<Term> OneOrMany(Term term) =>
        Lists.Split(term, meter) is ({ Count: > 0 } items, var tail) && tail.IsEmptyList() ? items : [term];
}
