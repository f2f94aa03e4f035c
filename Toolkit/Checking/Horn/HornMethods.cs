namespace Kleene.Checking.Horn;

internal sealed class HornMethods : Methods
{
    public override IEnumerable<TextClass> Classes =>
    [
        new("clauses", () => ClauseSpaces.General),
        new("pure-horn", () => ClauseSpaces.Pure),
        new("function-free-horn", () => ClauseSpaces.OverData),
    ];
}
