namespace Filmgate.Catalogue;

/// <summary>Gathers the attributes of a statement in catalogue XML. Each reader sets <c>private</c> by its own rule.</summary>
public struct StatementDraft
{
    private string? type, typeCode, language, scheme, code, label, doubt;
    private List<Qualifier>? qualifiers;

    public bool IsPrivate { get; set; }

    public void Set(ReadOnlySpan<char> name, string value)
    {
        switch (name)
        {
            case "type": type = value; break;
            case "typeCode": typeCode = value; break;
            case "lang": language = value; break;
            case "scheme": scheme = value; break;
            case "code": code = value; break;
            case "label": label = value; break;
            case "doubt": doubt = value; break;
            default:
                qualifiers ??= [];
                qualifiers.Add(new(name.ToString(), value));
                break;
        }
    }

    public readonly Statement ToStatement(Field field, string text) => new(field, text)
    {
        Type = type,
        TypeCode = typeCode,
        Language = language,
        Scheme = scheme,
        Code = code,
        Label = label,
        Doubt = doubt,
        IsPrivate = IsPrivate,
        Qualifiers = qualifiers ?? (IReadOnlyList<Qualifier>)[],
    };
}
