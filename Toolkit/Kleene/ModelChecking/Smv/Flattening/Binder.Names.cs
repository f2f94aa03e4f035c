using Kleene.Core;
using Kleene.ModelChecking.Smv.Syntax;
using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Flattening;

// Identifiers, members of instances and elements of arrays.
internal sealed partial class Binder
{
    private readonly List<Symbol> pending = [];

    /// <summary>
    /// Formulas given apart from the model may write <c>true</c> and <c>false</c>, as in the other logics.
    /// </summary>
    public bool AcceptsLowerCaseTruth { get; set; }

    /// <summary>The meaning of a symbol. If that is circular, the place of its use is blamed.</summary>
    public Meaning? Resolve(Symbol symbol, SourceSpan use)
    {
        if (symbol.IsPending)
        {
            diagnostics.CircularDefinition(use, [.. pending.Skip(pending.IndexOf(symbol)).Select(link => link.Name)]);
            return null;
        }

        pending.Add(symbol);
        var meaning = symbol.Meaning();
        pending.RemoveAt(pending.Count - 1);
        return meaning;
    }

    public ModuleInstance? BindInstance(Expression expression, ModuleInstance scope)
    {
        var meaning = Bind(expression, scope);
        if (meaning is not (null or Instance))
        {
            diagnostics.NotAnInstance(expression);
        }

        return (meaning as Instance)?.Scope;
    }

    private Meaning? BindIdentifier(Identifier identifier, ModuleInstance scope)
    {
        string name = identifier.Name;
        if (name == "self")
        {
            return new Instance(scope);
        }

        if (scope.Symbols.TryGetValue(name, out var symbol))
        {
            var meaning = Resolve(symbol, identifier.Span);
            return meaning is Value && constants.Find(name) is not null
                ? Refuse(() => diagnostics.Ambiguous(identifier))
                : meaning;
        }

        if (BindConstant(name) is { } constant)
        {
            return constant;
        }

        return AcceptsLowerCaseTruth && Temporal.Notation.AsTruth(name) is { } truth
            ? Truth(truth)
            : Refuse(() => diagnostics.Undeclared(identifier, [.. scope.Symbols.Keys, .. constants.Names]));
    }

    private Value? BindConstant(string name) =>
        constants.Find(name) is { } value ? new Value(new ConstantTerm(value), Sort.Symbolic) : null;

    /// <summary>A path that was declared whole, such as the constant <c>full.stop</c>. Null if it was not.</summary>
    private Meaning? BindCompoundName(Expression path, ModuleInstance scope)
    {
        if (!scope.HasCompoundNames && !constants.HasCompoundNames)
        {
            return null;
        }

        string name = ExpressionPrinter.Plain.Print(path);
        return scope.Symbols.TryGetValue(name, out var symbol) ? Resolve(symbol, path.Span) : BindConstant(name);
    }

    private Meaning? BindMember(MemberAccess access, ModuleInstance scope)
    {
        return Bind(access.Owner, scope) is { } owner ? MemberOf(owner) : null;

        Meaning? MemberOf(Meaning owner) => owner switch
        {
            Instance { Scope.Symbols: var members } => members.TryGetValue(access.Member.Name, out var symbol)
                ? Resolve(symbol, access.Span)
                : Refuse(() => diagnostics.NoSuchMember(access, members.Keys)),
            InstanceSelection selection => All(selection.Options.Select(MemberOf)) is { } options
                ? SelectAmong(options, selection.Select, _ => access)
                : null,
            _ => Refuse(() => diagnostics.NotAnInstance(access.Owner)),
        };
    }

    private Meaning? BindSubscript(Subscript subscript, ModuleInstance scope)
    {
        var owner = Bind(subscript.Array, scope);
        var index = BindSingle(subscript.Index, scope, Sort.Integer);
        if (owner is null || index is null)
        {
            return null;
        }

        if (owner is not ArrayValue(long first, var elements))
        {
            return Refuse(() => diagnostics.NotAnArray(subscript.Array));
        }

        if (index is ConstantTerm { Value: var position } && position >= first && position - first < elements.Length)
        {
            return elements[position - first];
        }

        // Even a constant index outside the array is no mistake until a state needs it: a case may guard it.
        index = terms.Share(index);
        return SelectAmong(
            elements, options => new ElementTerm(index, first, options) { Span = subscript.Span }, _ => subscript);
    }
}
