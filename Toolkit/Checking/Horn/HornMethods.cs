namespace Kleene.Checking.Horn;

internal sealed class HornMethods : Methods
{
    public override IEnumerable<TextClass> Classes =>
    [
        new("clauses", _ => ClauseSpaces.General),
        new("pure-horn", _ => ClauseSpaces.Pure),
        new("function-free-horn", _ => ClauseSpaces.OverData),
    ];
}
