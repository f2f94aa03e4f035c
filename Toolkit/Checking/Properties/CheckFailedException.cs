namespace Kleene.Checking.Properties;

/// <summary>Ends a test whose law, claim or snapshot does not hold. The message has the evidence.</summary>
public sealed class CheckFailedException : Exception
{
    internal CheckFailedException(string message)
        : base(message)
    {
    }
}
