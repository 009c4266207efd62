' The shell, the file system, a text stream and xlwings' server, all answered by the test.
Option Explicit

Public Path As String
Public AtEndOfStream As Boolean

Public Function ExpandEnvironmentStrings(ByVal content As String) As String
    ExpandEnvironmentStrings = Bridge("expand", Array(content))
End Function

Public Function FileExists(ByVal filePath As String) As Boolean
    FileExists = Bridge("exists", Array(filePath))
End Function

Public Function OpenTextFile(ByVal filePath As String, mode, create, encoding) As Object
    Dim stream As Object
    Set stream = New StandIn
    stream.Path = filePath
    Set OpenTextFile = stream
End Function

Public Function ReadAll() As String
    ReadAll = Bridge("read", Array(Path))
End Function

Public Sub Shut()
End Sub

Public Function CallUDF(ByVal moduleName, ByVal functionName, ByVal given) As Variant
    CallUDF = Bridge("call_udf", Array(moduleName, functionName, given))
End Function
