using Kleene.Core;

namespace Kleene.Logic.Dynamic;

/// <summary>What can be read off a formula of dynamic logic.</summary>
internal static class DynamicFormulas
{
    public const string Dynamic = "dynamic";
    public const string StarFree = "star-free-dynamic";

    public static IReadOnlyList<Membership> Classify(Formula formula)
    {
        var loops = Loops(formula).Select(loop =>
            new Obstacle(loop.Span, loop is Star ? "this has infinitely many seqs" : "this is a procedure"));
        return [new(Dynamic, null), new(StarFree, loops.FirstOrDefault())];
    }

    public static bool IsDynamic(this Formula formula) => formula.Subtrees().Any(part => part is Modality);

    /// <summary>
    /// A first-order formula with the same atoms, terms and variables: all that a structure has to interpret.
    /// </summary>
    public static Formula Vocabulary(Formula formula)
    {
        if (formula is not Modality(_, var command, _))
        {
            return formula.WithChildren(Array.ConvertAll(formula.Children(), Vocabulary));
        }

        var equations =
            from update in command.Atoms().OfType<Update>()
            select new Equality(new Variable(update.Variable), update.Value);
        return Formulas.All([.. equations, .. formula.Children().Select(Vocabulary)]);
    }

    /// <summary>Every variable, whether it is a column, read, assigned or quantified.</summary>
    public static string[] Variables(OpenFormula formula)
    {
        var vocabulary = Vocabulary(formula.Body);
        var bound = vocabulary.Subtrees().OfType<Quantification>().SelectMany(part => part.Variables);
        return [.. formula.Columns.Concat(vocabulary.Terms().OfType<Variable>()).Concat(bound).Names().Distinct()];
    }

    /// <summary>The variables whose values the formula needs.</summary>
    public static string[] Free(Formula formula) => formula switch
    {
        Modality(_, var command, var body) => Liveness.Needed(command, Free(body)),
        Quantification(_, var variables, var body) => [.. Free(body).Except(variables.Names())],
        Fixpoint(_, var definitions, var arguments) =>
        [
            .. definitions.SelectMany(definition => Free(definition.Body).Except(definition.Variables.Names()))
                .Union(arguments.SelectMany(term => term.Variables())),
        ],
        _ => [.. formula.Children().SelectMany(Free).Union(formula.Arguments().SelectMany(term => term.Variables()))],
    };

    /// <summary>The seqs of a command without iteration or procedures.</summary>
    public static IEnumerable<Command[]> Seqs(Command command) => command switch
    {
        Sequence when !HasSeq(command) => [],
        Sequence(var steps) => steps.Aggregate<Command, IEnumerable<Command[]>>(
            [[]], (starts, step) => from start in starts from rest in Seqs(step) select (Command[])[.. start, .. rest]),
        Union(var options) => options.SelectMany(Seqs),
        _ => [[command]],
    };

    private static bool HasSeq(Command command) => command switch
    {
        Sequence(var steps) => steps.All(HasSeq),
        Union(var options) => options.Any(HasSeq),
        _ => true,
    };

    private static IEnumerable<Command> Loops(Formula formula) => formula.Subtrees().OfType<Modality>()
        .SelectMany(modality => modality.Command.Subtrees())
        .Where(command => command is Star or Procedure);

    /// <summary>
    /// The formula without the differences that its text cannot show, such as a sequence of one step.
    /// </summary>
    public static Formula Flattened(Formula formula) => formula.Rewrite(part =>
        part is Modality modality ? modality with { Command = modality.Command.Rewrite(Flattened) } : part);

    private static Command Flattened(Command command) => command switch
    {
        Sequence(var steps) => steps.SelectMany(step => step is Sequence inner ? inner.Steps : [step]).ToList() switch
        {
            [var only] => only,
            var all => new Sequence([.. all]),
        },
        Union([var only]) => only,
        Star(Star inner) => inner,
        _ => command,
    };
}
