namespace Kleene.Datalog.Engines.Joins;

/// <summary>
/// The variables that have a value at some point of a compiled rule. At run time the values are in one array of
/// registers, and no name is looked up.
/// </summary>
internal sealed class BoundVariables(Universe universe)
{
    private Dictionary<string, int> registerOf = [];

    // For every register of the rule, those of inner scopes too: whether some expression reads it.
    private List<bool> isRead = [];

    public Universe Universe => universe;

    public bool Knows(Term term) => term switch
    {
        Variable variable => registerOf.ContainsKey(variable.Name),
        Operation operation => Knows(operation.Left) && Knows(operation.Right),
        _ => term is Constant,
    };

    /// <summary>Gives a variable a register, which the caller will fill.</summary>
    public int Declare(Variable variable)
    {
        isRead.Add(false);
        return registerOf[variable.Name] = isRead.Count - 1;
    }

    public int Read(Variable variable)
    {
        int register = registerOf[variable.Name];
        isRead[register] = true;
        return register;
    }

    public bool IsRead(int register) => isRead[register];

    /// <summary>The scope inside a quantifier that binds these variables anew.</summary>
    public BoundVariables Without(IEnumerable<Variable> variables)
    {
        var inner = new BoundVariables(universe) { registerOf = new(registerOf), isRead = isRead };
        foreach (var variable in variables)
        {
            inner.registerOf.Remove(variable.Name);
        }

        return inner;
    }

    /// <summary>To be called when the whole rule is compiled.</summary>
    public int[] NewRegisters() => new int[isRead.Count];
}
