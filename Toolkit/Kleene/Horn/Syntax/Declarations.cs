using Kleene.Core;
using Kleene.Horn.Builtins;

namespace Kleene.Horn;

/// <summary>The directives that are obeyed while a text is read, and what they have declared so far.</summary>
internal sealed class Declarations(DiagnosticBag diagnostics, Limits limits)
{
    // A text that uses these can be read, and is refused only where a constraint is called.
    private static readonly (int Priority, string Type, string Names)[] ConstraintOperators =
    [
        (760, "yfx", "#<==>"),
        (750, "xfy", "#==>"),
        (750, "yfx", "#<=="),
        (740, "yfx", @"#\/"),
        (720, "yfx", @"#/\"),
        (710, "fy", @"#\"),
        (700, "xfx", @"#= #\= #< #> #=< #>= in ins"),
        (450, "xfx", ".."),
    ];

    private readonly Meter meter = new(new Budget(limits));

    public List<RelationSymbol> Tabled { get; } = [];

    public List<RelationSymbol> Dynamic { get; } = [];

    public bool WarnsOfSingletons { get; private set; } = true;

    /// <summary>False if the directive is no declaration, but a goal to run.</summary>
    public bool Obey(Compound directive, TermParser terms)
    {
        switch (directive.Name, directive.Arguments)
        {
            case ("table", [_]):
                Tabled.AddRange(Symbols(directive));
                break;
            case ("dynamic", [_, ..]):
                Dynamic.AddRange(Symbols(directive));
                break;
            case ("discontiguous" or "multifile", [_, ..]):
                Symbols(directive);
                break;
            case ("op", [_, _, _]):
                Declare(directive, terms);
                break;
            case ("module", [_, var exports]):
                OneOrMany(exports).OfType<Compound>().Where(export => export.Is("op", 3)).ToList()
                    .ForEach(export => Declare(export, terms));
                break;
            case ("use_module" or "ensure_loaded" or "consult" or "reconsult" or "include", [var files, ..]):
                OneOrMany(files).ForEach(file => Load(file, directive.Span, terms));
                break;
            case ("[|]", [var first, _]):
                OneOrMany(directive).ForEach(file => Load(file, (first as Compound)?.Span ?? default, terms));
                break;
            case ("style_check", [var style]):
                WarnsOfSingletons = $"{style}" == "+singleton" || (WarnsOfSingletons && $"{style}" != "-singleton");
                break;
            case ("set_prolog_flag", [Compound { Name: "double_quotes" }, Compound form]):
                terms.DoubleQuotes = Enum.GetValues<TextForm>().FirstOrDefault(
                    known => form.Name.Equals($"{known}", StringComparison.OrdinalIgnoreCase), TextForm.String);
                break;
            case ("set_prolog_flag", [Compound { Name: not ("unknown" or "prefer_rationals" or "iso") }, _]):
            case ("encoding" or "begin_tests" or "end_tests" or "meta_predicate" or "mode", [_, ..]):
                break;
            case ("if" or "elif", [_]) or ("else" or "endif", []):
                diagnostics.ConditionalText(directive.Span);
                break;
            default:
                return false;
        }

        return true;
    }

    /// <summary>A predicate that a directive changes before it has a clause is dynamic.</summary>
    public void NoteChange(Compound goal, IReadOnlySet<RelationSymbol> defined)
    {
        var changed = State.Effects.AssertedBy(goal)
            ?? (goal.Is("retractall", 1) ? (goal[0] as Compound)?.Symbol : null)
            ?? (goal.Is("abolish", 1) ? HornParser.SymbolOf(goal[0]) : null);
        if (changed is { } symbol && !defined.Contains(symbol) && !BuiltinTable.IsFixed(symbol))
        {
            Dynamic.Add(symbol);
        }
    }

    /// <summary>What Kleene has of the libraries is always there, and the rest is refused when it is called.</summary>
    private void Load(Term file, SourceSpan span, TermParser terms)
    {
        if (file is not Compound { Name: "library", Arity: 1 } library)
        {
            diagnostics.FileNotLoaded(span);
        }
        else if (library[0] is Compound { Name: "clpfd" })
        {
            terms.Operators = ConstraintOperators
                .SelectMany(row => row.Names.Split(' '), (row, name) => new Operator(row.Priority, row.Type, name))
                .Aggregate(terms.Operators, (known, next) => known.With(next));
        }
    }

    private List<RelationSymbol> Symbols(Compound declaration)
    {
        List<RelationSymbol> symbols = [];
        foreach (var item in declaration.Arguments.SelectMany(OneOrMany).SelectMany(item => item.Operands(",")))
        {
            if (HornParser.SymbolOf(item) is { } symbol)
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

    private void Declare(Compound declaration, TermParser terms)
    {
        foreach (var item in OneOrMany(declaration[2]))
        {
            if (declaration[0] is Integer { Small: >= 0 and <= Operator.Highest } priority
                && declaration[1] is Compound { Arity: 0 } type && Operator.Types.Contains(type.Name)
                && item is Compound { Arity: 0, Name: not ("" or "," or "|" or "[]" or "{}") } name)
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
