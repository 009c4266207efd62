' Starts the user's Python through xlwings' DLL, and calls it.
' A formula can call any public function, so none here takes a path. Nothing is read from a workbook.
Option Explicit
Option Private Module

Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal fileName As LongPtr) As LongPtr
#If Win64 Then
Private Const DLL_NAME As String = "xlfrp-xlwings64.dll"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlfrp-xlwings64.dll" (ByRef result As Variant, ByVal launch As String, ByVal mode As Long) As Long
#Else
Private Const DLL_NAME As String = "xlfrp-xlwings32.dll"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlfrp-xlwings32.dll" (ByRef result As Variant, ByVal launch As String, ByVal mode As Long) As Long
#End If

Private Const MODE_START As Long = 1
Private Const MODE_STOP As Long = -1
Private Const UNAVAILABLE As Long = 514
Private Const QUIET_SECONDS As Double = 5
Private Const UDF_MODULE As String = "xlfrp.excel.udfs"
Private Const THEN_RECALCULATE As String = ", then press Ctrl+Alt+F9."
Private Const INSTALL As String = " Run the xlfrp installer, or ""xlfrp install""" & THEN_RECALCULATE
Private Const DOCTOR As String = " Run ""xlfrp doctor"" and do as it says" & THEN_RECALCULATE

Private server As Object
Private commandLine As String
Private failure As String
Private failedAt As Double

' Raises an error that says what is wrong and how to mend it.
Public Function XlfrpAsk(ByVal functionName As String, ByRef given As Variant) As Variant
    Dim answer As Variant
    ' After a failure, the rest of the recalculation fails at once instead of trying cell by cell.
    If Len(failure) > 0 And Abs(Timer - failedAt) < QUIET_SECONDS Then Fail
    If Not (server Is Nothing) Then failure = CallProblem(functionName, given, answer)
    If (server Is Nothing) Or Len(failure) > 0 Then
        ' The DLL starts Python anew if it has died.
        XlfrpForget
        failure = StartProblem()
        If Len(failure) = 0 Then failure = CallProblem(functionName, given, answer)
    End If
    If Len(failure) > 0 Then
        StopPython
        Fail
    End If
    XlfrpAsk = answer
End Function

Private Sub Fail()
    failedAt = Timer
    Err.Raise UNAVAILABLE, "xlfrp", failure
End Sub

' No workbook is passed, so xlwings never looks in one for code or settings.
Private Function CallProblem(ByVal functionName As String, ByVal given As Variant, ByRef answer As Variant) As String
    On Error GoTo Failed
    ' The brackets pass by value, so that COM does not carry the arguments back again.
    answer = server.CallUDF(UDF_MODULE, (functionName), (given))
    CallProblem = ""
    Exit Function
Failed:
    CallProblem = "Python failed (" & FirstLine(Err.Description) & ")." & DOCTOR
End Function

Private Function StartProblem() As String
    Dim files As Object, folder As String, settings As String
    Dim python As String, dllVersion As String, dll As String
    On Error GoTo Failed
    Set server = Nothing
#If Mac Then
    StartProblem = "The functions run only in Excel for Windows. Use ""xlfrp check"" instead."
#Else
    ' Environ and Dir would spoil letters that are not in the system's code page.
    Set files = CreateObject("Scripting.FileSystemObject")
    folder = CreateObject("WScript.Shell").ExpandEnvironmentStrings("%USERPROFILE%") & "\.xlfrp\"
    settings = UnicodeText(files, folder & "excel.txt")
    python = Setting(settings, "python")
    dllVersion = Setting(settings, "xlwings")
    dll = folder & "xlwings-" & dllVersion & "\" & DLL_NAME
    If Len(python) = 0 Then
        StartProblem = "It is not set up for this user." & INSTALL
    ElseIf Not files.FileExists(python) Then
        StartProblem = "Python is no longer at " & python & "." & INSTALL
    ElseIf LoadLibraryW(StrPtr(dll)) = 0 Then
        StartProblem = dll & " is missing or blocked, perhaps by antivirus software." & INSTALL
    Else
        StartProblem = LaunchProblem(AnsiPath(files, python), dllVersion)
    End If
#End If
    Exit Function
Failed:
    StartProblem = "Python could not be reached (" & FirstLine(Err.Description) & ")." & DOCTOR
End Function

Private Function LaunchProblem(ByVal python As String, ByVal dllVersion As String) As String
    Dim result As Variant, mismatch As Variant, problem As String
    ' -E and -P: no module in the current folder, which may be a received workbook's, is imported.
    commandLine = """" & python & """ -E -P -c ""import xlwings; xlwings.serve('$(CLSID)')"""
    If XLPyDLLActivateAuto(result, commandLine, MODE_START) <> 0 Then
        LaunchProblem = "Python did not start (" & FirstLine(CStr(result)) & ")." & DOCTOR
        Exit Function
    End If
    Set server = result
    problem = CallProblem("mismatch", Array(XLFRP_PROTOCOL, XlfrpFunctionNames(), dllVersion), mismatch)
    If Len(problem) = 0 Then problem = CStr(mismatch)
    LaunchProblem = problem
End Function

' The next attempt then gets a fresh Python, which sees whatever has been mended meanwhile.
Private Sub StopPython()
    Dim result As Variant
    On Error Resume Next
    Set server = Nothing
    If Len(commandLine) > 0 Then XLPyDLLActivateAuto result, commandLine, MODE_STOP
    commandLine = ""
End Sub

Private Function UnicodeText(ByVal files As Object, ByVal filePath As String) As String
    Const FOR_READING As Long = 1
    Const AS_UNICODE As Long = -1
    Dim stream As Object
    UnicodeText = ""
    If Not files.FileExists(filePath) Then Exit Function
    Set stream = files.OpenTextFile(filePath, FOR_READING, False, AS_UNICODE)
    If Not stream.AtEndOfStream Then UnicodeText = stream.ReadAll()
    stream.Close
End Function

Private Function Setting(ByVal settings As String, ByVal wanted As String) As String
    Dim found As Long
    found = InStr(1, vbLf & settings, vbLf & wanted & "=", vbBinaryCompare)
    Setting = ""
    If found > 0 Then Setting = FirstLine(Mid$(settings, found + Len(wanted) + 1))
End Function

' The DLL takes its command in the system's code page. A short path has only plain letters.
Private Function AnsiPath(ByVal files As Object, ByVal filePath As String) As String
    AnsiPath = filePath
    If StrConv(StrConv(filePath, vbFromUnicode), vbUnicode) <> filePath Then
        AnsiPath = files.GetFile(filePath).ShortPath
    End If
End Function

' The DLL turns a traceback upside down, so its first line is the exception.
Private Function FirstLine(ByVal content As String) As String
    content = Replace(content, vbCr, vbLf) & vbLf
    FirstLine = Left$(content, InStr(content, vbLf) - 1)
End Function
