using Kleene.Core;

namespace Kleene.Logic.Dynamic;

/// <summary>
/// <c>&lt;π&gt;φ</c> says that some run of π ends where φ holds, and <c>[π]φ</c> that every run does.
/// It makes first-order logic into dynamic logic.
/// </summary>
public sealed record Modality(Quantifier Quantifier, Command Command, Formula Body) : Formula;

/// <summary>
/// A program of dynamic logic. It stands for a set of seqs: finite sequences of assignments and tests.
/// </summary>
public abstract record Command : Tree<Command>
{
    private protected Command()
    {
    }

    /// <summary>The commands that this one is made of. Those inside the formula of a test are not among them.</summary>
    public sealed override Command[] Children() => this switch
    {
        Sequence(var steps) => [.. steps],
        Union(var options) => [.. options],
        Star(var body) => [body],
        Procedure(_, var body) => [body],
        _ => [],
    };

    /// <inheritdoc/>
    public sealed override Command WithChildren(params Command[] children) => this switch
    {
        Sequence old => old with { Steps = [.. children] },
        Union old => old with { Options = [.. children] },
        Star old => old with { Body = children[0] },
        Procedure old => old with { Body = children[0] },
        _ => this,
    };

    /// <summary>What stands between the brackets of a modality.</summary>
    public sealed override string ToString() => DeepStack.Run(() => DynamicPrinter.Print(this));

    /// <summary>The assignments and tests, from left to right, without those inside a test.</summary>
    internal IEnumerable<Command> Atoms() =>
        Trees.Preorder(this, command => command.Children()).Where(command => command is Update or Test);

    internal IEnumerable<string> Assigned() => Atoms().OfType<Update>().Select(update => update.Variable).Distinct();

    internal IEnumerable<Formula> Tests() => Atoms().OfType<Test>().Select(test => test.Condition);

    /// <summary>Takes a new condition for each of <see cref="Tests"/> from a queue.</summary>
    internal Command WithTests(Queue<Formula> conditions) => this is Test test
        ? test with { Condition = conditions.Dequeue() }
        : WithChildren(Array.ConvertAll(Children(), part => part.WithTests(conditions)));
}

/// <summary><c>x := t</c>.</summary>
public sealed record Update(string Variable, Term Value) : Command;

/// <summary><c>φ?</c> changes nothing where φ holds, and has no run elsewhere.</summary>
public sealed record Test(Formula Condition) : Command;

/// <summary><c>α; β</c>: one after the other. Without steps this is <c>skip</c>.</summary>
public sealed record Sequence(ValueList<Command> Steps) : Command;

/// <summary>A choice, <c>α + β</c>, which is also written as a set: <c>{α, β}</c>. The empty set has no run.</summary>
public sealed record Union(ValueList<Command> Options) : Command;

/// <summary><c>α*</c>: any number of times, none included.</summary>
public sealed record Star(Command Body) : Command;

/// <summary>
/// <c>mu S. α</c> runs α, in which a call of S runs α again and then returns. Its seqs are the context-free language of
/// the rule S → α. There are no parameters and no local variables.
/// </summary>
public sealed record Procedure(string Name, Command Body) : Command;

/// <summary>Calls the nearest <see cref="Procedure"/> of this name around it, but never out of a test.</summary>
public sealed record ProcedureCall(string Name) : Command;
