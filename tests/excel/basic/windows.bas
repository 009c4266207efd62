
' Added to the module that declares the DLLs, in place of them.
Private Function XLPyDLLActivateAuto(ByRef result As Variant, ByVal launch As String, ByVal mode As Long) As Long
    Dim problem As String
    problem = Bridge("activate", Array(launch, mode))
    If Len(problem) = 0 Then Set result = New StandIn Else result = problem
    XLPyDLLActivateAuto = Len(problem)
End Function

Private Function LoadLibraryW(ByVal fileName As String) As Long
    LoadLibraryW = IIf(Bridge("exists", Array(fileName)), 1, 0)
End Function

Private Function StrPtr(ByVal content As String) As String
    StrPtr = content
End Function

Private Function StandInObject(ByVal kind As String) As Object
    Set StandInObject = New StandIn
End Function

Private Function StandInTimer() As Double
    StandInTimer = Bridge("timer", Array())
End Function
