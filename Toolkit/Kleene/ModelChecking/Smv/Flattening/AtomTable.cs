using Kleene.ModelChecking.Smv.Syntax;

namespace Kleene.ModelChecking.Smv.Flattening;

/// <summary>
/// The conditions that formulas are built from. Each is named by its text in main, so equal ones are one.
/// </summary>
internal sealed class AtomTable(Binder binder)
{
    private readonly OrderedDictionary<string, Atom> atoms = [];

    public IEnumerable<Atom> All => atoms.Values;

    public Atom this[string name] => atoms[name];

    public Atom? Add(Expression condition, ModuleInstance scope)
    {
        if (binder.BindCondition(condition, scope) is not { } term)
        {
            return null;
        }

        binder.WarnOfValuesOutsideTypes(condition, scope);
        string name = scope.Describe(condition);
        atoms.TryAdd(name, new Atom(name, term));
        return atoms[name];
    }
}
