using Kleene.Temporal;

namespace Kleene.ModelChecking;

/// <summary>A state of the model of one <see cref="ModelVerdict"/>. Two are equal if they have one name.</summary>
public sealed class ModelState : IEquatable<ModelState>
{
    private readonly KripkeStructure model;
    private readonly int state;

    internal ModelState(KripkeStructure model, int state)
    {
        this.model = model;
        this.state = state;
    }

    /// <summary>The element of a structure, the number in an Aldebaran file, or a made-up name for SMV.</summary>
    public string Name => model.States[state];

    /// <summary>The value of each variable of an SMV model. Other models have none.</summary>
    public IReadOnlyDictionary<string, string> Values =>
        (model.DescribeState?.Invoke(state) ?? []).ToDictionary(pair => pair.Variable, pair => pair.Value);

    /// <inheritdoc/>
    public bool Equals(ModelState? other) => other?.Name == Name;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ModelState);

    /// <inheritdoc/>
    public override int GetHashCode() => Name.GetHashCode();

    /// <inheritdoc cref="Name"/>
    public override string ToString() => Name;
}
