using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Ind;

/// <summary>
/// One step of a program. Unless it says where to go, the next statement follows; after the last, the first.
/// </summary>
public abstract record Statement : Node
{
    private protected Statement()
    {
    }

    /// <summary>The name by which jumps come here, if it has one.</summary>
    public string? Label { get; init; }

    /// <summary>Whether control can pass to the next statement.</summary>
    public bool FallsThrough =>
        this is not (Transfer or Conditional { Else: not null } or Conditional { IsJump: true });

    /// <summary>Where it says that control goes: nowhere for a choice or an assignment.</summary>
    public IEnumerable<Target> Targets() => this switch
    {
        Transfer(var target) => [target],
        Conditional(_, var then, var otherwise) => otherwise is null ? [then] : [then, otherwise],
        _ => [],
    };

    internal IEnumerable<Jump> Jumps() => Targets().SelectMany(target => target.Subtrees()).OfType<Jump>();

    /// <summary>The variables to which it gives values.</summary>
    public ValueList<string> Writes() => this switch
    {
        Choice choice => choice.Variables,
        Assign assign => assign.Variables,
        _ => [],
    };

    /// <summary>The variables whose values it needs, as often as they occur.</summary>
    public IEnumerable<string> Reads() => this switch
    {
        Assign assign => assign.Terms.SelectMany(term => term.Variables()),
        Conditional { IsJump: false } conditional => FreeIn(conditional.Test),
        _ => [],
    };

    /// <summary>The statement with each of its <see cref="Targets"/> changed.</summary>
    public Statement WithTargets(Func<Target, Target> change) => this switch
    {
        Transfer transfer => transfer with { Target = change(transfer.Target) },
        Conditional(_, var then, var otherwise) conditional =>
            conditional with { Then = change(then), Else = otherwise is null ? null : change(otherwise) },
        _ => this,
    };

    /// <summary>The statement with its label, as it stands in a program.</summary>
    public sealed override string ToString() => DeepStack.Run(() =>
        (Label is null ? "" : $"{Label}: ") + new IndPrinter(new IndProgram([], [this])).Print(this));

    internal Statement WithJumps(Func<Jump, Target> change) =>
        WithTargets(target => target.Rewrite(part => part is Jump jump ? change(jump) : part));

    /// <summary>Changes the label of the statement and those that it jumps to.</summary>
    internal Statement WithLabels(Func<string, string> rename) =>
        WithJumps(jump => new Jump(rename(jump.Label))) with { Label = Label is null ? null : rename(Label) };

    private static IEnumerable<string> FreeIn(Formula test) => test switch
    {
        Quantification(_, var bound, var body) => FreeIn(body).Except(bound.Names()),
        Not or Compound => test.Children().SelectMany(FreeIn),
        _ => test.Arguments().SelectMany(term => term is Variable(var name) ? [name] : term.Variables()),
    };
}

/// <summary><c>y &lt;- exists</c> or <c>y &lt;- forall</c>.</summary>
public sealed record Choice(Quantifier Player, ValueList<string> Variables) : Statement;

/// <summary><c>x, y &lt;- y, f(x)</c>: all terms are evaluated before any variable changes.</summary>
public sealed record Assign(ValueList<string> Variables, ValueList<Term> Terms) : Statement;

/// <summary><c>if test then l else m</c>. The test is a first-order formula.</summary>
public sealed record Conditional(Formula Test, Target Then, Target? Else = null) : Statement
{
    /// <summary>
    /// The test <c>y = y</c> is how the primitive language says <c>goto</c>. It needs no value for y.
    /// </summary>
    internal bool IsJump => Test is Equality(Variable left, Variable right) && left == right;
}

/// <summary>A target on its own: <c>accept</c>, <c>goto l</c>, <c>l or m</c>.</summary>
public sealed record Transfer(Target Target) : Statement;
