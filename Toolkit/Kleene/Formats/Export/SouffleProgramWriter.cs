using Kleene.Core;
using Kleene.Datalog;
using Kleene.Datalog.Souffle;
using Kleene.Translations.WithinDatalog;

namespace Kleene.Formats.Export;

/// <summary>Writes a stratified program in Soufflé's language, with its declarations.</summary>
internal sealed class SouffleProgramWriter
{
    private const string Target = "Soufflé";
    private const string CommentMark = "//";

    // The keywords of Soufflé 2, and the words that its C preprocessor replaces.
    private static readonly HashSet<string> Reserved =
    [
        .. ("as autoinc band bnot bor brie bshl bshr bshru btree btree_delete bxor cat contains count debug_delta "
            + "eqrel false fold inline input land lnot lor lxor magic match max mean min nil no_inline no_magic ord "
            + "output overridable printsize range stateful strlen substr sum to_float to_number to_string to_unsigned "
            + "true recursive_iteration_cnt RAM_DOMAIN_SIZE linux unix i386").Split(' '),
    ];

    private readonly SouffleTypes types;
    private readonly Dictionary<string, string> spellings;
    private readonly DiagnosticBag diagnostics;

    private SouffleProgramWriter(SouffleTypes types, IEnumerable<RelationSymbol> relations, DiagnosticBag diagnostics)
    {
        (this.types, this.diagnostics) = (types, diagnostics);
        spellings = PlainNames.For(relations.Select(relation => relation.Name), "r", Reserved.Contains, []);
    }

    /// <summary>The first output answers the question. The others are put out as well.</summary>
    public static ExportedText? Write(
        DatalogProgram source,
        Atom question,
        IReadOnlyList<RelationSymbol> others,
        Structure? data,
        Budget budget,
        DiagnosticBag diagnostics)
    {
        int errorsBefore = diagnostics.ErrorCount;
        var wanted = others.Select(other => other.Name).Prepend(question.Predicate);
        var program = ExplicitProgram.Of(source, wanted, data, budget);
        if (!program.CheckNegations(Target, diagnostics) || !program.CheckOperations(Target, diagnostics))
        {
            return null;
        }

        var (answer, selection) = Answering(question, source);
        var plain = DoubleNegation.Translate(new DatalogProgram([.. program.Rules, .. selection]), budget);
        List<RelationSymbol> inputs = [.. program.Inputs.Concat(program.HasOpenDomain ? [ExplicitProgram.Domain] : [])];
        List<RelationSymbol> outputs = [.. others.Prepend(answer).Distinct()];
        List<RelationSymbol> relations = [.. outputs.Union(inputs).Union(plain.Atoms().Select(atom => atom.Symbol))];
        var writer = new SouffleProgramWriter(new SouffleTypes(plain.Rules, inputs), relations, diagnostics);
        writer.types.Check(diagnostics);

        var declarations = relations
            .Select(relation => writer.Declare(relation, inputs.Contains(relation), outputs.Contains(relation)));
        string body = $"{string.Concat(declarations)}\n{string.Concat(plain.Rules.Select(writer.Print))}";
        return diagnostics.ErrorCount > errorsBefore
            ? null
            : new(CommentMark, [.. writer.Notes(program)], body) { Answer = writer.spellings[answer.Name] };
    }

    /// <summary>A program that is Soufflé's already stays as it is, but data replaces its input files.</summary>
    public static ExportedText Reprint(DatalogProgram program, Atom question, Structure? data, Budget budget)
    {
        if (data is not null)
        {
            var facts =
                from relation in program.Declarations
                from fact in ExplicitProgram.Facts(relation.Symbol, data, budget)
                let typed = fact.Head.Arguments.Zip(relation.Columns, Typed)
                select new Rule(fact.Head with { Arguments = [.. typed] }, []);
            var declarations = program.Declarations.Select(relation =>
                relation with { Ports = [.. relation.Ports.Where(port => port.Direction != Direction.Input)] });
            program = program with { Rules = [.. facts, .. program.Rules], Declarations = [.. declarations] };
        }

        return new(CommentMark, [], DatalogPrinter.Print(program)) { Answer = question.Predicate };
    }

    /// <summary>Soufflé puts out whole relations, so a question that selects gets a rule of its own.</summary>
    private static (RelationSymbol Answer, Rule[] Rules) Answering(Atom question, DatalogProgram program)
    {
        if (question.AsksForAll())
        {
            return (question.Symbol, []);
        }

        string name = new FreshNames(program.Predicates().Symbols.Select(symbol => symbol.Name)).Next("answer");
        var head = new Atom(name, [.. question.FreeVariables().Distinct()]);
        return (head.Symbol, [new Rule(head, [question])]);
    }

    private static Term Typed(Term term, Column column) =>
        column.IsFloat && term is Constant constant ? constant with { IsFloat = true } : Typed(term, column.IsNumber);

    private static Term Typed(Term term, bool isNumber) =>
        term is Constant constant ? constant with { IsQuoted = !isNumber } : term;

    private IEnumerable<string> Notes(ExplicitProgram program)
    {
        if (program.HasOpenDomain)
        {
            yield return "domain.facts lists the elements that are in no other input. It may be empty.";
        }

        if (program.Rules.Any(rule => rule.Computes))
        {
            yield return "Equivalent to the original while numbers fit 32 bits, divisors are not 0 and exponents "
                + "are not negative.";
        }

        foreach (string change in PlainNames.Changes(spellings, "predicate"))
        {
            yield return change;
        }
    }

    /// <summary>A renamed input keeps its file, unless its name could lead out of the folder.</summary>
    private string Declare(RelationSymbol relation, bool isInput, bool isOutput)
    {
        string name = spellings[relation.Name];
        bool isHarmless = SafeText.IsInert(relation.Name) && !relation.Name.AsSpan().ContainsAny("/\\:\n\t");
        bool keepsFile = isHarmless && name != relation.Name;
        Port?[] ports =
        [
            isInput ? new Port(Direction.Input) { FileName = keepsFile ? $"{relation.Name}.facts" : null } : null,
            isOutput ? new Port(Direction.Output) : null,
        ];
        var columns = Enumerable.Range(0, relation.Arity)
            .Select(position => new Column($"x{position + 1}", types.IsNumber(relation.Name, position)));
        return DeclarationPrinter.Print(new Declaration(name, [.. columns], [.. ports.OfType<Port>()]));
    }

    private string Print(Rule rule)
    {
        var variables = rule.Variables().Select(variable => variable.Name);
        var renaming = new Renaming(PlainNames.For(variables, "V", Reserved.Contains, []));
        var body = rule.Body.Select(literal => renaming.Apply(literal switch
        {
            Negation(var atom) => new Negation(Spelt(atom)),
            Comparison comparison => comparison with
            {
                Left = Spelt(comparison.Left, types.IsNumber(rule, comparison)),
                Right = Spelt(comparison.Right, types.IsNumber(rule, comparison)),
            },
            _ => (Literal)Spelt((Atom)literal),
        }));
        string comment = rule.Comment is null ? "" : ExportedText.Comment(CommentMark, rule.Comment);
        var spelt = new Rule(renaming.Apply(Spelt(rule.Head)), [.. body]);
        return $"{comment}{DatalogPrinter.Print(spelt, Dialect.Souffle)}\n";
    }

    private Atom Spelt(Atom atom) => new(
        spellings[atom.Predicate],
        [.. atom.Arguments.Select((argument, position) => Spelt(argument, types.IsNumber(atom.Predicate, position)))]);

    private Term Spelt(Term term, bool isNumber)
    {
        if (term is Constant(var name) && !SafeText.IsInert(FactPrinter.Quote(name, '"')))
        {
            diagnostics.NotExported(term.Span, $"the control character in '{SafeText.Shorten(name)}'", Target);
        }

        if (term is not Operation operation)
        {
            return Typed(term, isNumber);
        }

        var left = Spelt(operation.Left, isNumber);
        var right = Spelt(operation.Right, isNumber);
        if (operation.Operator != Operator.Modulo)
        {
            return operation with { Left = left, Right = right };
        }

        // Soufflé has only the remainder. The divisor is written three times, so nesting there would be exponential.
        if (operation.Right.Uses(Operator.Modulo))
        {
            diagnostics.NotExported(term.Span, "a mod in the divisor of another", Target);
            return left;
        }

        var shifted = new Operation(Operator.Add, new Operation(Operator.Remainder, left, right), right);
        return new Operation(Operator.Remainder, shifted, right);
    }
}
