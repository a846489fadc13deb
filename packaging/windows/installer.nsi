; Installs for one user, with no administrator. build_windows.py defines VERSION, FILES, SIZE and OUTPUT.
; Personal data lies in %LOCALAPPDATA%\tilmach, which nothing here touches.

; Debian's NSIS can make a 64-bit installer, which spares Wine its 32-bit half. NSIS for Windows cannot.
!if /FileExists "${NSISDIR}/Stubs/lzma_solid-amd64-unicode"
  Target amd64-unicode
!else
  Target x86-unicode
!endif

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh

!define RUNTIME "$INSTDIR\runtime"
; The folder is on the PATH, where a plain "uninstall" would be a trap.
!define UNINSTALLER "$INSTDIR\Uninstall Tilmach.exe"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Tilmach"
!define FILE_TYPE "Tilmach.Document"
!define WINDOW_ARGUMENTS "-B -m translator_gui"

Name "Tilmach"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Tilmach"
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
AllowSkipFiles off
BrandingText "Tilmach ${VERSION}"

!define MUI_ICON "${FILES}/runtime/tilmach.ico"
!define MUI_UNICON "${FILES}/runtime/tilmach.ico"
!define MUI_FINISHPAGE_RUN
!define MUI_FINISHPAGE_RUN_FUNCTION OpenWindow
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(DataStays)"
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Turkish

LangString DataStays ${LANG_ENGLISH} "Tilmach will be removed. Your documents, dictionary, translation memory and settings stay."
LangString DataStays ${LANG_TURKISH} "Tilmach kaldırılacak. Belgeleriniz, sözlüğünüz, çeviri belleğiniz ve ayarlarınız korunur."
LangString StillOpen ${LANG_ENGLISH} "Tilmach is running. Close it, and try again."
LangString StillOpen ${LANG_TURKISH} "Tilmach çalışıyor. Kapatıp yeniden deneyin."
LangString TooOld ${LANG_ENGLISH} "Tilmach needs 64-bit Windows 10 or newer."
LangString TooOld ${LANG_TURKISH} "Tilmach için 64 bit Windows 10 veya daha yenisi gerekir."

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "Tilmach"
VIAddVersionKey /LANG=0 FileDescription "Tilmach installer"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "The Tilmach contributors"

; A program that is running cannot be opened for writing.
!macro WaitUntilClosed PROGRAM
  ${DoWhile} ${FileExists} "${RUNTIME}\${PROGRAM}"
    ClearErrors
    FileOpen $0 "${RUNTIME}\${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDCANCEL`
      SetErrorLevel 2
      Quit
    ${EndIf}
  ${Loop}
!macroend

!macro RequireClosed
  !insertmacro WaitUntilClosed python.exe
  !insertmacro WaitUntilClosed pythonw.exe
!macroend

!macro ChangePath ACTION
  nsExec::ExecToLog '"${RUNTIME}\python.exe" -B "${RUNTIME}\user_path.py" ${ACTION} "$INSTDIR"'
  Pop $0
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend

!macro AnnounceFileTypes
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Function .onInit
  ${IfNot} ${AtLeastWin10}
  ${OrIfNot} ${RunningX64}
    MessageBox MB_ICONSTOP "$(TooOld)" /SD IDOK
    Abort
  ${EndIf}
FunctionEnd

Function OpenWindow
  Exec '"${RUNTIME}\pythonw.exe" ${WINDOW_ARGUMENTS}'
FunctionEnd

Section
  ; Files left by an earlier version would be read as part of this one.
  ${If} ${FileExists} "${RUNTIME}\packages\translator_gui\*.*"
    !insertmacro RequireClosed
    RMDir /r "${RUNTIME}"
  ${EndIf}
  SetOutPath "$INSTDIR"
  ; On Windows, NSIS splits a path only at a backslash. Elsewhere it takes either.
  File /r "${FILES}\*"
  WriteUninstaller "${UNINSTALLER}"

  CreateShortcut "$SMPROGRAMS\Tilmach.lnk" "${RUNTIME}\pythonw.exe" "${WINDOW_ARGUMENTS}" "${RUNTIME}\tilmach.ico"
  !insertmacro ChangePath add

  WriteRegStr HKCU "Software\Classes\.tilmach" "" "${FILE_TYPE}"
  WriteRegStr HKCU "Software\Classes\${FILE_TYPE}" "" "Tilmach document"
  WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\DefaultIcon" "" "${RUNTIME}\tilmach.ico"
  WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\shell\open" FriendlyAppName "Tilmach"
  WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\shell\open\command" "" '"${RUNTIME}\pythonw.exe" ${WINDOW_ARGUMENTS} "%1"'
  !insertmacro AnnounceFileTypes

  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "Tilmach"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "${RUNTIME}\tilmach.ico"
  WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher "The Tilmach contributors"
  WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"${UNINSTALLER}"'
  WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"${UNINSTALLER}" /S'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize ${SIZE}
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

Section Uninstall
  !insertmacro RequireClosed
  !insertmacro ChangePath remove
  Delete "$SMPROGRAMS\Tilmach.lnk"
  DeleteRegKey HKCU "Software\Classes\.tilmach"
  DeleteRegKey HKCU "Software\Classes\${FILE_TYPE}"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
  !insertmacro AnnounceFileTypes
  RMDir /r "${RUNTIME}"
  Delete "$INSTDIR\tilmach.exe"
  Delete "${UNINSTALLER}"
  RMDir "$INSTDIR"
SectionEnd
