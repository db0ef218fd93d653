using System.Text.Json.Serialization;

namespace DueDateKernel.Formats;

/// <summary>A type that carries <see cref="DueDateJsonConverter"/>.</summary>
internal interface IHasJsonFormat
{
    /// <summary>The converter of this type. It is called on an instance that no constructor has run for.</summary>
    JsonConverter CreateConverter();
}
